format: 1
norms: [guide-2030]
site: {seismicity: 8}
axes:
  - {label: A, start: [0, 0], end: [12, 0]}
  - {label: "1", start: [0, 0], end: [0, 9]}
buildings:
  - id: B
    compartments:
      - id: C
        complete: [storeys]
        storeys:
          - id: S
            walls:
              - {id: thin, load_bearing: yes, thickness: 250 mm}
              - {id: layered, load_bearing: yes, thickness: "<= 455 mm", not_provided: [thickness]}
              - {id: traced, load_bearing: yes, thickness: 490 .. 530 mm}
              - {id: unseen, load_bearing: yes, thickness: not provided}
