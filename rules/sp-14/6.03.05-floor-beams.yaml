when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.3.5"
    title: {en: Floor beams, ru: Балки перекрытий}
    rules:
      - id: beam-rests-on-wall
        title: {en: the beam rests on a masonry or concrete wall, ru: балка опирается на каменную или бетонную стену}
        for: [beam, floor_deck]
        derive: beam_rests_on_wall
        value: if stated(support) then support in [masonry_wall, vibrated_brick_wall, concrete_wall, wall_panel] else structure not in [rc_frame, steel_frame, timber]
        examples:
          - {structure: masonry, expect: true}
          - {structure: rc_frame, expect: false}
          - {structure: rc_frame, support: masonry_wall, expect: true}
          - {structure: masonry, support: steel_frame, expect: false}
      - id: beam-bearing
        title: {en: A beam rests far enough on a wall, ru: Длина опирания балки на стену достаточна}
        topic: beam-bearing
        for: beam
        when: beam_rests_on_wall
        require: bearing_length >= 200 mm
        defect: {en: "The beam has too short a bearing on the wall[: {actual} against a minimum of {limit}]", ru: "Длина опирания балки на стену {actual} меньше требуемой {limit}"}
        remedy: {en: "Increase the bearing[ to {limit}]", ru: "Увеличить длину опирания[ до {limit}]"}
        given: {beam_rests_on_wall: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {beam_rests_on_wall: false, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: beam-ends-anchored
        title: {en: The ends of a beam are anchored, ru: Опорные части балки закреплены}
        topic: beam-anchorage
        for: beam
        when: stated(ends_anchored) or beam_rests_on_wall
        require: ends_anchored
        defect: {en: The ends of the beam are not anchored, ru: Опорные части балки не закреплены}
        remedy: {en: Anchor them in the supporting structure, ru: Предусмотреть анкеровку концов балки в несущих конструкциях}
        given: {beam_rests_on_wall: true}
        examples:
          - {ends_anchored: true, expect: pass}
          - {ends_anchored: false, expect: violation}
          - {beam_rests_on_wall: false, ends_anchored: false, expect: violation}
          - {beam_rests_on_wall: false, expect: not_applicable}
      - id: floor-beams-bearing
        title:
          en: The beams of a floor rest far enough on the walls, and are anchored
          ru: Балки перекрытия достаточно опёрты на стены и закреплены
        topic: beam-bearing
        for: floor_deck
        when: (floors in [timber, steel_beams] or beam_and_block) and beam_rests_on_wall
        require: bearing_length >= 200 mm and anchored
        defect: {en: "The floor beams bear too little on the walls, or are not anchored", ru: Балки перекрытия недостаточно опёрты на стены или не закреплены}
        remedy: {en: "Give them the required bearing, and anchor their ends", ru: Обеспечить требуемую длину опирания и заанкерить концы балок}
        given: {floors: timber, structure: masonry, anchored: true}
        examples:
          - {bearing_length: 200 mm, expect: pass}
          - {bearing_length: 199 mm, expect: violation}
          - {anchored: false, expect: violation}
          - {structure: rc_frame, support: masonry_wall, bearing_length: 199 mm, expect: violation}
          - {support: steel_frame, expect: not_applicable}
          - {structure: timber, expect: not_applicable}
          - {floors: monolithic, expect: not_applicable}
      - id: floor-beams-fixed-to-frame
        title: {en: The beams of a floor are fixed to the frame, ru: Балки перекрытия закреплены на каркасе}
        for: floor_deck
        when: stated(anchored) and (floors in [timber, steel_beams] or beam_and_block) and not beam_rests_on_wall
        require: anchored
        defect: {en: The floor beams are not fixed at their supports, ru: Балки перекрытия не закреплены на опорах}
        remedy: {en: Fix them to the supporting structure, ru: Предусмотреть крепление балок к несущим конструкциям}
        given: {floors: steel_beams, structure: rc_frame}
        examples:
          - {anchored: true, expect: pass}
          - {anchored: false, expect: violation}
          - {anchored: false, floors: monolithic, expect: not_applicable}
      - id: beam-and-block-topping
        title:
          en: A beam and block floor has a thick enough topping
          ru: Перекрытие с вкладышами имеет монолитный слой достаточной толщины
        topic: beam-and-block-topping
        for: floor_deck
        when: beam_and_block
        require: topping_thickness >= 40 mm and not topping_in_strips
        defect: {en: The beam-and-block floor lacks a full topping of enough thickness, ru: Перекрытие по балкам с вкладышами не имеет сплошного монолитного слоя достаточной толщины}
        remedy: {en: Cast a reinforced topping of the required thickness over the whole floor, ru: Предусмотреть армированный монолитный слой требуемой толщины по всей площади перекрытия}
        interpretation:
          en: The topping must cover the whole floor; strips along the walls are not enough.
          ru: Слой должен покрывать всё перекрытие; полос вдоль стен недостаточно.
        given: {beam_and_block: true}
        examples:
          - {topping_thickness: 40 mm, expect: pass}
          - {topping_thickness: 39 mm, expect: violation}
          - {topping_thickness: 50 mm, topping_in_strips: true, expect: violation}
      - id: beam-and-block-concrete
        title: {en: That topping is of strong enough concrete, ru: Монолитный слой выполнен из бетона достаточного класса}
        for: floor_deck
        when: beam_and_block
        require: topping_concrete_class >= B15
        defect: {en: "The concrete class of the topping is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона монолитного слоя перекрытия {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the concrete class[ to {limit}]", ru: "Повысить класс бетона[ до {limit}]"}
        given: {beam_and_block: true}
        examples:
          - {topping_concrete_class: B15, expect: pass}
          - {topping_concrete_class: B12.5, expect: violation}
          - {topping_concrete_class: B14.9, expect: violation}
