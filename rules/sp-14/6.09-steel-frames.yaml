when: design_seismicity >= 7 and structure == steel_frame
given: {design_seismicity: 7, structure: steel_frame}
clauses:
  - clause: "6.9.1"
    title: {en: Steel sections, ru: Сечения стальных элементов}
    rules:
      - id: steel-member
        title: {en: is of steel, ru: элемент стальной}
        for: [column, beam]
        derive: steel_member
        value: if stated(material) then material == steel else structure == steel_frame
        examples:
          - {expect: true}
          - {material: steel, expect: true}
          - {material: timber, expect: false}
          - {structure: rc_frame, expect: false}
      - id: steel-frame-has-columns
        title: {en: The steel frame's columns are described, ru: Колонны стального каркаса описаны}
        for: compartment
        require: if count(columns) >= 1 then true else not_stated
        examples:
          - {storeys: [{columns: [{width: 400 mm}]}], expect: pass}
          - {storeys: [], expect: review}
          - {expect: unknown}
          - {design_seismicity: 6, expect: not_applicable}
          - {structure: rc_frame, expect: not_applicable}
      - id: steel-moment-column-section
        title: {en: Columns of a moment frame are closed and equally stable, ru: Колонны рамного каркаса замкнутые и равноустойчивые}
        topic: steel-moment-column-section
        for: column
        when: steel_member and storeys_with_high_basement > 1 and frame_system in [moment, moment_with_infill]
        require: steel_section in [box, tube] and equally_stable
        given: {compartment.storey_count: 2, frame_system: moment, equally_stable: true}
        examples:
          - {steel_section: box, expect: pass}
          - {steel_section: tube, expect: pass}
          - {steel_section: rolled_i, expect: violation}
          - {steel_section: box, equally_stable: false, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: dual, expect: not_applicable}
          - {compartment.storey_count: 1, compartment.raised_basement: true, compartment.basement_rise: 2 m, steel_section: cross, expect: violation}
      - id: steel-dual-column-section
        title: {en: "Columns of a dual frame are I, cruciform or closed", ru: "Колонны рамно-связевого каркаса двутавровые, крестовые или замкнутые"}
        topic: steel-dual-column-section
        for: column
        when: steel_member and storeys_with_high_basement > 1 and frame_system == dual
        require: steel_section != other
        given: {compartment.storey_count: 2, frame_system: dual}
        examples:
          - {steel_section: cross, expect: pass}
          - {steel_section: rolled_i, expect: pass}
          - {steel_section: other, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {frame_system: moment, expect: not_applicable}
          - {compartment.storey_count: 1, compartment.raised_basement: true, compartment.basement_rise: 2 m, steel_section: other, expect: violation}
      - id: steel-beam-section
        title: {en: Beams are rolled or welded I sections, ru: Ригели выполнены из прокатных или сварных двутавров}
        topic: steel-beam-section
        for: beam
        when: steel_member
        require: steel_section in [rolled_i, welded_i, corrugated_i]
        interpretation:
          en: Every steel beam entered is taken as a girder of the frame. Leave out purlins and secondary beams.
          ru: Каждая заданная стальная балка считается ригелем каркаса. Прогоны и второстепенные балки не задавайте.
        examples:
          - {steel_section: rolled_i, expect: pass}
          - {steel_section: corrugated_i, expect: pass}
          - {steel_section: box, expect: violation}
  - clause: "6.9.2"
    title: {en: Splices and joints of steel columns, ru: Стыки и узлы стальных колонн}
    rules:
      - id: steel-column-splice
        title: {en: "Column splices lie away from joints, where moments are least", ru: Стыки колонн отнесены от узлов в зону малых моментов}
        topic: steel-column-splice
        for: column
        when: steel_member
        require: splices_clear_of_joints and splices_at_low_moment
        force: as_a_rule
        examples:
          - {splices_clear_of_joints: true, splices_at_low_moment: true, expect: pass}
          - {splices_clear_of_joints: false, splices_at_low_moment: true, expect: advisory}
          - {splices_clear_of_joints: true, splices_at_low_moment: false, expect: advisory}
      - id: steel-column-stiffeners
        title: {en: Columns are stiffened where beams meet them, ru: Колонны имеют рёбра в уровне ригелей}
        topic: steel-column-stiffeners
        for: column
        when: steel_member and rigid_jointed_frame
        require: stiffeners_at_beams
        interpretation:
          en: The moment frames of a dual system are included, as their joints are rigid too.
          ru: Требование применено и к рамам рамно-связевого каркаса, так как их узлы тоже жёсткие.
        given: {rigid_jointed_frame: true}
        examples:
          - {stiffeners_at_beams: true, expect: pass}
          - {stiffeners_at_beams: false, expect: violation}
          - {rigid_jointed_frame: false, expect: not_applicable}
      - id: hinges-clear-of-connections
        title: {en: Plastic zones lie outside the connections, ru: Пластические зоны вынесены за соединения}
        for: [column, beam]
        when: steel_member and (designed_to_yield or (stated(hinges_clear_of_connections) and not hinges_clear_of_connections))
        require: hinges_clear_of_connections
        given: {designed_to_yield: true}
        examples:
          - {hinges_clear_of_connections: true, expect: pass}
          - {hinges_clear_of_connections: false, expect: violation}
          - {designed_to_yield: false, expect: not_applicable}
          - {designed_to_yield: ~, hinges_clear_of_connections: false, expect: violation}
  - clause: "6.9.3"
    title: {en: Slenderness of steel beams, ru: Гибкость элементов ригеля}
    rules:
      - id: steel-web-slenderness
        title: {en: A flat welded web is stocky enough, ru: Гибкость плоской стенки сварного ригеля допустима}
        for: beam
        when: steel_member and steel_section == welded_i
        let:
          clear_depth: if not stated(web_depth) and stated(depth) and stated(flange_thickness) then depth - 2 * flange_thickness else web_depth
        require: clear_depth / web_thickness <= 50
        given: {steel_section: welded_i, web_thickness: 10 mm}
        examples:
          - {web_depth: 500 mm, expect: pass}
          - {web_depth: 501 mm, expect: violation}
          - {steel_section: rolled_i, expect: not_applicable}
          - {depth: 540 mm, flange_thickness: 20 mm, expect: pass}
          - {depth: 541 mm, flange_thickness: 20 mm, expect: violation}
      - id: steel-flange-outstand
        title: {en: The flange outstand is small enough, ru: Свес пояса допустим}
        for: beam
        when: steel_member
        require: flange_outstand <= 0.25 * flange_thickness * sqrt(steel_modulus / steel_design_strength)
        given: {flange_thickness: 20 mm, steel_modulus: 207000 MPa, steel_design_strength: 230 MPa}
        examples:
          - {flange_outstand: 150 mm, expect: pass}
          - {flange_outstand: 151 mm, expect: violation}
  - clause: "6.9.4"
    title: {en: Ends of steel beams, ru: Опорные сечения ригелей}
    rules:
      - id: steel-beam-ends
        title: {en: Beam ends are enlarged or have high-strength bolts, ru: Опорные сечения развиты или выполнены на высокопрочных болтах}
        topic: steel-beam-ends
        for: beam
        when: steel_member and storeys_with_high_basement > 1
        require: end_connection in [widened_flanges, haunch, high_strength_bolts]
        given: {compartment.storey_count: 2}
        examples:
          - {end_connection: haunch, expect: pass}
          - {end_connection: widened_flanges, expect: pass}
          - {end_connection: high_strength_bolts, expect: pass}
          - {end_connection: plain_weld, expect: violation}
          - {end_connection: ordinary_bolts, expect: violation}
          - {compartment.storey_count: 1, expect: not_applicable}
          - {compartment.storey_count: 1, compartment.raised_basement: true, compartment.basement_rise: 2 m, end_connection: plain_weld, expect: violation}
  - clause: "6.9.5"
    title: {en: Steel for yielding members, ru: Сталь упругопластических элементов}
    rules:
      - id: yielding-steel-kind
        title:
          en: Yielding members are of low-carbon or low-alloy steel
          ru: Упругопластические элементы из малоуглеродистой или низколегированной стали
        topic: yielding-steel-kind
        for: [column, beam]
        when: steel_member and designed_to_yield
        require: mild_or_low_alloy_steel
        given: {designed_to_yield: true}
        examples:
          - {mild_or_low_alloy_steel: true, expect: pass}
          - {mild_or_low_alloy_steel: false, expect: violation}
      - id: yielding-steel-elongation
        title: {en: The steel of yielding members is ductile enough, ru: Сталь упругопластических элементов достаточно пластична}
        topic: yielding-steel-elongation
        for: [column, beam]
        when: steel_member and designed_to_yield
        require: steel_elongation >= 20 %
        given: {designed_to_yield: true}
        examples:
          - {steel_elongation: 20 %, expect: pass}
          - {steel_elongation: 19.5 %, expect: violation}
          - {designed_to_yield: false, expect: not_applicable}
  - clause: "6.9.6"
    title: {en: Braces of single-storey works, ru: Связи одноэтажных производственных зданий}
    rules:
      - id: every-column-row-braced
        title: {en: Every longitudinal row of columns is braced, ru: Связи есть в каждом продольном ряду колонн}
        for: compartment
        when: storey_count == 1 and building.use in [industrial, warehouse, power] and longitudinal_column_braces
        require: every_column_row_braced
        given: {storey_count: 1, building.use: industrial, longitudinal_column_braces: true}
        examples:
          - {every_column_row_braced: true, expect: pass}
          - {every_column_row_braced: false, expect: violation}
          - {storey_count: 2, expect: not_applicable}
          - {building.use: office, expect: not_applicable}
          - {longitudinal_column_braces: false, expect: not_applicable}
  - clause: "6.9.7"
    title: {en: Roof bracing, ru: Связи покрытия}
    rules:
      - id: roof-trusses-braced
        title: {en: Roof trusses are braced horizontally and vertically, ru: Фермы покрытия имеют горизонтальные и вертикальные связи}
        topic: roof-trusses-braced
        for: compartment
        when: roof_on_trusses
        require: roof_braced_horizontally and roof_braced_vertically
        given: {roof_on_trusses: true}
        examples:
          - {roof_braced_horizontally: true, roof_braced_vertically: true, expect: pass}
          - {roof_braced_horizontally: false, roof_braced_vertically: true, expect: violation}
          - {roof_braced_horizontally: true, roof_braced_vertically: false, expect: violation}
          - {roof_on_trusses: false, expect: not_applicable}
