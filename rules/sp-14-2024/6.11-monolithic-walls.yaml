- clause: "6.11.8"
  amendment: unmarked
  replace:
    monolithic-vertical-steel:
      require: vertical_face_steel >= 0.1 %
      drop_examples: [{vertical_face_steel: 0.05 %}, {vertical_face_steel: 0.049 %}]
      more_examples:
        - {vertical_face_steel: 0.1 %, expect: pass}
        - {vertical_face_steel: 0.099 %, expect: violation}
