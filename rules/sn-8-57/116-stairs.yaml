# Stairs.
when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "116"
    title: {en: "Steps, stringers and landings", ru: "Ступени, косоуры и площадки"}
    rules:
      - id: no-cantilever-steps
        title: {en: No steps are cantilevered from masonry, ru: "Нет консольных ступеней, заделанных в кладку"}
        topic: cantilever-steps
        for: stair
        require: not cantilever_steps
        examples:
          - {cantilever_steps: false, expect: pass}
          - {cantilever_steps: true, expect: violation}
          - {design_seismicity: 6, expect: not_applicable}
      - id: landing-embedment
        title: {en: Landing beams go deep enough into the walls, ru: Балки площадок достаточно заделаны в стены}
        topic: landing-embedment
        for: stair
        when: >-
          not outdoor and (structure in [masonry, reinforced_masonry, complex_masonry, large_block] or
          (stated(landing_embedment) and (structure in [large_panel, monolithic_wall] or
          compartment.masonry_among_walls)))
        require: landing_embedment >= 25 cm
        given: {structure: masonry}
        examples:
          - {landing_embedment: 25 cm, expect: pass}
          - {landing_embedment: 24.9 cm, expect: violation}
          - {structure: steel_frame, expect: not_applicable}
          - {outdoor: true, expect: not_applicable}
          - {structure: monolithic_wall, landing_embedment: 10 cm, expect: violation}
          - {structure: rc_frame, compartment.cladding: masonry_infill, landing_embedment: 10 cm, expect: violation}
      - id: landings-anchored
        title: {en: Landing beams are anchored, ru: Балки площадок заанкерены}
        for: stair
        when: not outdoor
        require: landings_anchored
        examples:
          - {landings_anchored: true, expect: pass}
          - {landings_anchored: false, expect: violation}
      - id: stringers-fixed
        title: {en: Stringers are fixed to the landing beams, ru: Косоуры скреплены с балками площадок}
        for: stair
        when: construction in [steel_stringers, concrete_stringers, timber]
        require: flight_joints != none
        given: {construction: steel_stringers}
        examples:
          - {flight_joints: welded, expect: pass}
          - {flight_joints: bolted, expect: pass}
          - {flight_joints: none, expect: violation}
      - id: landing-spreader-beams
        title:
          en: At intensity 9, landing beams rest on spreader beams
          ru: При 9 баллах под балками площадок есть распределительные балки
        for: stair
        when: >-
          design_seismicity >= 9 and not outdoor and (structure in [masonry, reinforced_masonry, complex_masonry,
          large_block] or (stated(spreader_beams) and compartment.masonry_among_walls))
        require: spreader_beams
        given: {design_seismicity: 9, structure: masonry}
        examples:
          - {spreader_beams: true, expect: pass}
          - {spreader_beams: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
          - {design_seismicity: 9, structure: rc_frame, compartment.cladding: masonry_infill, spreader_beams: false, expect: violation}
      - id: steps-fixed
        title: {en: "At intensity 9, steps are fixed to the stringers", ru: При 9 баллах ступени прикреплены к косоурам}
        for: stair
        when: design_seismicity >= 9 and construction in [steel_stringers, concrete_stringers, timber]
        require: step_joints != none
        given: {design_seismicity: 9, construction: concrete_stringers}
        examples:
          - {step_joints: welded, expect: pass}
          - {step_joints: none, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
  - clause: "117"
    title: {en: Vaults in stairwells, ru: Своды в лестничных клетках}
    rules:
      - id: no-stair-vaults
        title:
          en: Landings and stairwell roofs are not masonry vaults
          ru: Площадки и покрытие лестничной клетки не из каменных сводов
        for: stair
        require: not masonry_vaults
        examples:
          - {masonry_vaults: false, expect: pass}
          - {masonry_vaults: true, expect: violation}
  - clause: "118"
    title: {en: Outdoor stairs, ru: Наружные лестницы}
    rules:
      - id: outdoor-stair-foundation
        title: {en: An outdoor stair has its own foundation, ru: Наружная лестница стоит на отдельном фундаменте}
        for: stair
        when: outdoor or (stated(own_foundation) and not own_foundation and as_stated(outdoor))
        require: own_foundation
        given: {outdoor: true}
        examples:
          - {own_foundation: true, expect: pass}
          - {own_foundation: false, expect: violation}
          - {outdoor: ~, own_foundation: false, expect: unknown}
      - id: landings-tied-to-floors
        title: {en: Floor landings are tied to the floors, ru: Этажные площадки связаны с перекрытиями}
        topic: landings-tied
        for: stair
        require: landings_tied_to_floors
        force: recommended
        examples:
          - {landings_tied_to_floors: true, expect: pass}
          - {landings_tied_to_floors: false, expect: advisory}
      - id: outdoor-stair-stiffness
        title:
          en: An outdoor stair is stiff, strong and joined to the building
          ru: Наружная лестница жёстка, прочна и сопряжена со зданием
        for: stair
        when: outdoor
        review:
          en: Is the stair strong, stiff in every direction and soundly joined to the building?
          ru: Обеспечены ли прочность лестницы, её пространственная жёсткость и сопряжение со зданием?
  - clause: "119"
    title: {en: Precast stairs, ru: Сборные лестницы}
    rules:
      - id: stair-construction
        title: {en: A stair is of large precast units, ru: Лестница собрана из укрупнённых элементов}
        topic: stair-construction
        for: stair
        require: construction == large_precast
        force: recommended
        examples:
          - {construction: large_precast, expect: pass}
          - {construction: steel_stringers, expect: advisory}
      - id: precast-stair-joints
        title:
          en: Precast flights and landings are welded and grouted
          ru: Сборные марши и площадки сварены, стыки залиты
        topic: stair-joints
        for: stair
        when: construction == large_precast
        require: flight_joints == welded and joints_grouted
        given: {construction: large_precast, joints_grouted: true}
        examples:
          - {flight_joints: welded, expect: pass}
          - {flight_joints: bolted, expect: violation}
          - {flight_joints: welded, joints_grouted: false, expect: violation}
