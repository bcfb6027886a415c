- clause: "1"
  amendment: 1
  change: {en: Walls are thicker.}
  replace:
    thick:
      require: thickness >= 380 mm
      more_examples:
        - {load_bearing: true, thickness: 379 mm, expect: violation}
