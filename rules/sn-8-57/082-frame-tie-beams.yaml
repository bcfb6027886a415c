- clause: "82"
  title: {en: Substitutes for belts, ru: Замена поясов}
  rules:
    - id: frame-tie-beams
      title: {en: Masonry in a frame has belts or tie beams, ru: Кладка каркасного здания имеет пояса или обвязочные балки}
      for: compartment
      when: design_seismicity >= 7 and structure in [rc_frame, steel_frame] and masonry_among_walls
      review:
        en: Do the masonry walls have belts by clause 80, or in their place beams tied to every column and to the infill?
        ru: Есть ли в каменных стенах пояса по п. 80 либо вместо них балки, скреплённые с каждой стойкой и с заполнением?
      given: {design_seismicity: 7, structure: rc_frame, storeys: [{walls: [{infill: true}]}]}
      examples:
        - {expect: review}
        - {design_seismicity: 6, expect: not_applicable}
        - {storeys: [{walls: [{infill: true, non_masonry: true}]}], expect: not_applicable}
        - {design_seismicity: 7, structure: rc_frame, cladding: self_bearing_masonry, expect: review}
