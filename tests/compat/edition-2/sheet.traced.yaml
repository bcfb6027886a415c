format: 1
norms: [guide-2030]
traced:
  format: 1
  complete: true
  ground: -450
  x_axes: {spacings: 2*6000, labels: 1 2 3}
  y_axes: {spacings: 9000, labels: А Б}
  storeys:
    - name: Ground floor
      height: 3000
      complete: true
      walls:
        - {id: W1, from: [0, 0], to: [12000, 0], thickness: 510}
        - {id: W2, from: [12000, 0], to: [12000, 9000], thickness: 380}
        - {id: W3, from: [12000, 9000], to: [0, 9000], thickness: 380}
        - {id: W4, from: [0, 9000], to: [0, 0], thickness: 370}
      openings:
        - {id: O5, wall: W1, at: [2160, 0], width: 1500}
