# Stairs and lift shafts.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "6.4.1"
    title: {en: Stairwells, ru: Лестничные клетки}
    rules:
      - id: stairwell-enclosed
        title:
          en: A stairwell is enclosed and daylit on every storey
          ru: Лестничная клетка закрытая, с окнами на каждом этаже
        topic: stairwell-enclosed
        for: stair
        when: not outdoor
        require: enclosed and daylit
        defect: {en: "The stairwell is not enclosed, or lacks daylight on some storey", ru: Лестничная клетка не закрыта или не имеет естественного освещения на каждом этаже}
        remedy: {en: "Enclose it, with windows in the outer walls on every storey", ru: "Выполнить лестничную клетку закрытой, с окнами в наружных стенах на каждом этаже"}
        examples:
          - {enclosed: true, daylit: true, expect: pass}
          - {enclosed: false, daylit: true, expect: violation}
          - {enclosed: true, daylit: false, expect: violation}
          - {outdoor: true, expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
      - id: stairwell-count
        title:
          en: A compartment of over three storeys has a stairwell
          ru: В отсеке выше трёх этажей есть лестничная клетка
        topic: stairwell-count
        for: compartment
        when: storeys_with_high_basement > 3
        require: count(s for s in stairs where not s.outdoor) >= 1
        defect: {en: A compartment of this many storeys has no stairwell, ru: В отсеке такой этажности нет лестничной клетки}
        remedy: {en: Provide at least one stairwell in the compartment, ru: Предусмотреть в отсеке хотя бы одну лестничную клетку}
        given: {storey_count: 4}
        examples:
          - {stairs: [{enclosed: true}], expect: pass}
          - {stairs: [], expect: violation}
          - {stairs: [{outdoor: true}], complete: all, expect: violation}
          - {storey_count: 3, expect: not_applicable}
          - {storey_count: 3, raised_basement: true, basement_rise: 2 m, stairs: [], expect: violation}
      - id: stairwell-not-detached
        title: {en: A stairwell is not a free-standing structure, ru: Лестничная клетка не стоит отдельно от здания}
        topic: stairwell-detached
        for: stair
        when: not outdoor
        require: not detached
        defect: {en: The stairwell is a free-standing structure, ru: Лестничная клетка выполнена как отдельно стоящее сооружение}
        remedy: {en: "Bring it within the compartment, and tie it to the structure", ru: Включить лестничную клетку в объём отсека и связать с его конструкциями}
        examples:
          - {detached: false, expect: pass}
          - {detached: true, expect: violation}
  - clause: "6.4.2"
    title: {en: "Stairs in frames, and supports of flights", ru: Лестницы в каркасе и опирание маршей}
    rules:
      - id: stair-in-shaft
        title: &shaft {en: stands in a stairwell or shaft, ru: находится в лестничной клетке или шахте}
        for: stair
        derive: in_shaft
        value: not outdoor
        examples:
          - {expect: true}
          - {outdoor: true, expect: false}
      - id: lift-in-shaft
        title: *shaft
        for: lift_shaft
        derive: in_shaft
        value: true
        examples:
          - {expect: true}
      - id: stairwell-in-frame
        title:
          en: In a frame, a stairwell or lift shaft is a core or is cut at each floor
          ru: В каркасе лестничная клетка или шахта — ядро жёсткости либо разрезана поэтажно
        topic: stairwell-in-frame
        for: [stair, lift_shaft]
        when: in_shaft and structure in [rc_frame, steel_frame] and frame_system != moment_with_infill
        require: frame_relation in [core, cut_at_floors]
        defect: {en: The stairwell or lift shaft is not related to the frame in a permitted way, ru: "Лестничная клетка или лифтовая шахта включена в каркас способом, не предусмотренным нормами"}
        remedy: {en: "Make it a stiffening core, or cut it at each floor; up to five storeys at intensity 7 or 8 it may stand clear of the frame", ru: Выполнить её ядром жёсткости или встроенной с поэтажной разрезкой; отделить от каркаса можно в здании до пяти этажей при 7 и 8 баллах}
        unless:
          - if: frame_relation == separated and compartment.storeys_with_high_basement <= 5 and design_seismicity <= 8
            title:
              en: it is separated from a frame of up to five storeys, at intensity 7 or 8
              ru: она отделена от каркаса здания до пяти этажей при 7 и 8 баллах
        given: {structure: rc_frame, frame_system: moment, compartment.storey_count: 5}
        examples:
          - {frame_relation: core, expect: pass}
          - {frame_relation: cut_at_floors, expect: pass}
          - {frame_relation: other, expect: violation}
          - {frame_relation: separated, design_seismicity: 8, expect: pass}
          - {frame_relation: separated, design_seismicity: 9, expect: violation}
          - {frame_relation: separated, compartment.storey_count: 6, expect: violation}
          - {structure: masonry, expect: not_applicable}
          - {frame_system: moment_with_infill, expect: not_applicable}
          - {outdoor: true, expect: not_applicable}
      - id: flight-slides
        title:
          en: A precast flight lets the floors move past each other
          ru: Сборный марш не мешает взаимному смещению перекрытий
        topic: flight-supports
        for: stair
        when: construction not in [monolithic, timber]
        require: flight_ends == one_sliding
        defect: {en: The precast flight is not fixed at one end and sliding at the other, ru: Сборный лестничный марш не имеет скользящей опоры на одном конце при закреплённом другом}
        remedy: {en: "Fix one end and let the other slide, or fix both and design it for storey drift", ru: "Закрепить один конец марша, а другой выполнить скользящим, либо закрепить оба и обосновать это расчётом на смещение перекрытий"}
        force: as_a_rule
        unless:
          - if: designed_for_drift and flight_ends == both_fixed
            title:
              en: it is fixed at both ends and designed for the drift
              ru: марш закреплён с обоих концов и рассчитан на смещение перекрытий
        given: {construction: large_precast}
        examples:
          - {flight_ends: one_sliding, expect: pass}
          - {flight_ends: both_fixed, expect: advisory}
          - {flight_ends: both_fixed, designed_for_drift: true, expect: pass}
          - {construction: monolithic, expect: not_applicable}
      - id: flight-secured
        title:
          en: A flight is fixed at one end and cannot fall at the other
          ru: Марш закреплён одним концом и не может сойти с опоры другим
        for: stair
        require: flight_ends != unsecured
        defect: {en: "The flight is not fixed, or can slip off its support", ru: Лестничный марш не закреплён или может сойти с опоры}
        remedy: {en: "Fix at least one end, and keep the other from falling off", ru: Закрепить марш хотя бы одним концом и исключить падение другого конца с опоры}
        examples:
          - {flight_ends: one_sliding, expect: pass}
          - {flight_ends: both_fixed, expect: pass}
          - {flight_ends: unsecured, expect: violation}
      - id: fixed-flight-designed
        title:
          en: A flight fixed at both ends is designed for the drift
          ru: Марш, закреплённый с обоих концов, рассчитан на смещение перекрытий
        for: stair
        when: flight_ends == both_fixed and stated(designed_for_drift)
        require: designed_for_drift
        defect: {en: The flight is fixed at both ends but not designed for storey drift, ru: "Марш, закреплённый с обоих концов, не рассчитан на взаимное смещение перекрытий"}
        remedy: {en: "Design it and its fixings for the drift, or let one end slide", ru: Рассчитать марш и крепления на это смещение или выполнить одну опору скользящей}
        examples:
          - {flight_ends: both_fixed, designed_for_drift: true, expect: pass}
          - {flight_ends: both_fixed, designed_for_drift: false, expect: violation}
          - {flight_ends: one_sliding, designed_for_drift: false, expect: not_applicable}
      - id: fixed-flight-design-asked
        title:
          en: A flight fixed at both ends is designed for the drift
          ru: Марш, закреплённый с обоих концов, рассчитан на смещение перекрытий
        for: stair
        when: flight_ends == both_fixed and not stated(designed_for_drift)
        review:
          en: Are the flight and its fixings designed for the forces from the floors moving past each other?
          ru: Рассчитаны ли марш и его крепления на усилия от взаимного смещения перекрытий?
        defect: {en: The flight is fixed at both ends but not designed for storey drift, ru: "Марш, закреплённый с обоих концов, не рассчитан на взаимное смещение перекрытий"}
        remedy: {en: "Design it and its fixings for the drift, or let one end slide", ru: Рассчитать марш и крепления на это смещение или выполнить одну опору скользящей}
        examples:
          - {flight_ends: both_fixed, expect: review}
          - {flight_ends: one_sliding, expect: not_applicable}
  - clause: "6.4.3"
    title: {en: Construction of stairs, ru: Конструкция лестниц}
    rules:
      - id: stair-construction
        title:
          en: A stair is of concrete or on stringers, or of timber in a timber building
          ru: Лестница железобетонная или по косоурам, а в деревянном здании — и деревянная
        topic: stair-construction
        for: stair
        require: construction in [monolithic, large_precast, steel_stringers, concrete_stringers] or (construction == timber and structure == timber)
        defect: {en: The construction of the stair is not allowed, ru: Конструкция лестницы не относится к допускаемым}
        remedy: {en: "Use a monolithic stair, large precast units, or steel or concrete stringers", ru: "Принять лестницу монолитную, из крупных сборных элементов или по стальным либо железобетонным косоурам"}
        given: {structure: masonry}
        examples:
          - {construction: monolithic, expect: pass}
          - {construction: large_precast, expect: pass}
          - {construction: steel_stringers, expect: pass}
          - {construction: concrete_stringers, expect: pass}
          - {construction: timber, expect: violation}
          - {construction: other, expect: violation}
          - {construction: timber, structure: timber, expect: pass}
      - id: precast-stair-joints
        title: {en: Precast flights and landings are welded together, ru: Сборные марши и площадки соединены сваркой}
        topic: stair-joints
        for: stair
        when: construction == large_precast
        require: flight_joints == welded
        defect: {en: The precast flights and landings are not welded together, ru: Сборные марши и площадки не соединены сваркой}
        remedy: {en: Weld the inserts of the flights and landings, ru: Предусмотреть сварку закладных деталей маршей и площадок}
        given: {construction: large_precast}
        examples:
          - {flight_joints: welded, expect: pass}
          - {flight_joints: bolted, expect: violation}
      - id: stringer-joints
        title:
          en: Stringers are welded or bolted to landings and steps
          ru: Косоуры соединены с площадками и ступенями сваркой или болтами
        for: stair
        when: construction in [steel_stringers, concrete_stringers]
        require: flight_joints in [welded, bolted] and step_joints in [welded, bolted]
        defect: {en: "The stringers are not fixed to the landings, or the steps to the stringers", ru: Косоуры не закреплены к площадкам или ступени не закреплены к косоурам}
        remedy: {en: Weld or bolt the stringers to the landings and the steps, ru: Соединить косоуры с площадками и ступенями сваркой или болтами}
        given: {construction: steel_stringers, flight_joints: bolted, step_joints: welded}
        examples:
          - {step_joints: welded, expect: pass}
          - {step_joints: bolted, expect: pass}
          - {step_joints: none, expect: violation}
          - {flight_joints: none, expect: violation}
  - clause: "6.4.4"
    title: {en: Landings and steps, ru: Площадки и ступени}
    rules:
      - id: landing-embedment
        title:
          en: In masonry, landings go deep enough into the walls
          ru: В каменном здании площадки достаточно заделаны в стены
        topic: landing-embedment
        for: stair
        when: >-
          not outdoor and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          compartment.inner_frame)
        require: landing_embedment >= 250 mm
        defect: {en: "The landings are not built far enough into the walls[: {actual} against a minimum of {limit}]", ru: "Глубина заделки лестничных площадок в стены меньше требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Increase the embedment[ to {limit}]", ru: "Увеличить глубину заделки[ до {limit}]"}
        given: {structure: masonry}
        examples:
          - {landing_embedment: 250 mm, expect: pass}
          - {landing_embedment: 249 mm, expect: violation}
          - {structure: steel_frame, expect: not_applicable}
          - {outdoor: true, expect: not_applicable}
          - {structure: rc_frame, compartment.inner_frame: true, landing_embedment: 249 mm, expect: violation}
      - id: landings-built-in
        title: {en: Landings are built into the walls, ru: Площадки заделаны в стены}
        for: stair
        # In a frame, a stairwell that is a stiffening core has walls to take the landings.
        when: >-
          not outdoor and (structure in [large_panel, monolithic_wall] or
          (stated(landing_embedment) and stated(frame_relation) and frame_relation == core and
          structure in [rc_frame, steel_frame]))
        require: landing_embedment > 0 mm
        defect: {en: "The landings are not built into the walls[: the embedment is {actual}]", ru: "Лестничные площадки не заделаны в стены[: глубина заделки {actual}]"}
        remedy: {en: Build them into the walls, ru: Предусмотреть заделку площадок в стены}
        given: {structure: large_panel}
        examples:
          - {landing_embedment: 0.001 mm, expect: pass}
          - {landing_embedment: 0 mm, expect: violation}
          - {structure: rc_frame, frame_relation: core, landing_embedment: 0 mm, expect: violation}
          - {structure: steel_frame, frame_relation: core, landing_embedment: 200 mm, expect: pass}
      - id: landings-anchored
        title: {en: "In masonry, landings are anchored", ru: В каменном здании площадки заанкерены}
        for: stair
        when: >-
          not outdoor and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          compartment.inner_frame)
        require: landings_anchored
        defect: {en: The landings are not anchored in the walls, ru: Лестничные площадки не заанкерены в стенах}
        remedy: {en: Anchor the landings or their beams in the masonry, ru: Предусмотреть анкеровку площадок или их балок в кладке}
        given: {structure: masonry}
        examples:
          - {landings_anchored: true, expect: pass}
          - {landings_anchored: false, expect: violation}
          - {structure: rc_frame, compartment.inner_frame: true, landings_anchored: false, expect: violation}
      - id: landings-tied-to-floors
        title:
          en: Floor landings are tied to the belts or floors
          ru: Этажные площадки связаны с поясами или перекрытиями
        topic: landings-tied
        for: stair
        require: landings_tied_to_floors
        defect: {en: The floor landings are not tied to the belts or floors, ru: Этажные лестничные площадки не связаны с антисейсмическими поясами или перекрытиями}
        remedy: {en: Detail ties from the landings to the belts or floors, ru: Разработать узлы связи площадок с поясами или перекрытиями}
        examples:
          - {landings_tied_to_floors: true, expect: pass}
          - {landings_tied_to_floors: false, expect: violation}
      - id: no-cantilever-steps
        title: {en: No steps are cantilevered from masonry, ru: "Нет консольных ступеней, заделанных в кладку"}
        topic: cantilever-steps
        for: stair
        require: not cantilever_steps
        defect: {en: The stair has steps cantilevered from masonry, ru: "Применены консольные ступени, заделанные в кладку"}
        remedy: {en: "Carry the steps on stringers, or use whole flights", ru: Опереть ступени на косоуры или принять цельные марши}
        examples:
          - {cantilever_steps: false, expect: pass}
          - {cantilever_steps: true, expect: violation}
  - clause: "6.4.5"
    title: {en: Escape by the stairs, ru: Эвакуация по лестницам}
    rules:
      - id: stair-safe-for-escape
        title: {en: A stair stays safe for escape, ru: Лестница остаётся безопасной для эвакуации}
        for: stair
        review:
          en: Will the stairwell and its fixings stay safe to use in an emergency?
          ru: Останутся ли лестничная клетка и её крепления безопасными при эвакуации?
        defect: {en: The stair may be unsafe for escape after an earthquake, ru: Не обеспечена безопасность лестницы при эвакуации после землетрясения}
        remedy: {en: Revise the stairwell and its fixings, ru: Доработать конструкции лестничной клетки и узлы их крепления}
