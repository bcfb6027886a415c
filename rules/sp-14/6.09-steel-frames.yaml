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
        defect: {en: The columns of the steel frame are not described, ru: Не представлены решения по колоннам стального каркаса}
        remedy: {en: "Give their sections, splices and joints", ru: "Привести сечения, стыки и узлы колонн"}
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
        defect: {en: "The column of the moment frame is not closed, or not equally stable about both axes", ru: Сечение колонны рамного каркаса не замкнутое или не равноустойчивое}
        remedy: {en: Use a box or tube that is equally stable about its main axes, ru: "Принять коробчатое или трубчатое сечение, равноустойчивое относительно главных осей"}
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
        defect: {en: The column of the dual frame has a type of section that is not allowed, ru: Тип сечения колонны рамно-связевого каркаса не относится к допускаемым}
        remedy: {en: "Use an I, cruciform or closed section", ru: "Принять двутавровое, крестовое или замкнутое сечение"}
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
        when: steel_member and not secondary
        require: steel_section in [rolled_i, welded_i, corrugated_i]
        defect: {en: The steel beam has a type of section that is not allowed, ru: Тип сечения стального ригеля не относится к допускаемым}
        remedy: {en: "Use a rolled or welded I-section, with a flat or corrugated web", ru: Принять прокатный или сварной двутавр с плоской либо гофрированной стенкой}
        interpretation:
          en: Every steel beam entered is taken as a girder of the frame. Mark purlins and secondary beams as such.
          ru: Каждая заданная стальная балка считается ригелем каркаса. Прогоны и второстепенные балки отметьте как таковые.
        examples:
          - {secondary: true, expect: not_applicable}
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
        defect: {en: "The steel column is spliced near a joint, or where moments are high", ru: Стыки стальной колонны расположены у узлов или в зоне больших моментов}
        remedy: {en: "Move the splices away from the joints to where moments are least, or justify the departure", ru: Отнести стыки от узлов в зону наименьших моментов либо обосновать отступление}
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
        defect: {en: The column of the moment frame has no stiffeners at the beams, ru: В колонне рамного каркаса нет поперечных рёбер жёсткости в уровне ригелей}
        remedy: {en: Provide stiffeners level with the beam flanges, ru: Предусмотреть рёбра на уровне поясов ригелей}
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
        defect: {en: The plastic zones fall on welded or bolted connections, ru: Зоны пластических деформаций приходятся на сварные или болтовые соединения}
        remedy: {en: Detail the joints so that yielding occurs clear of the connections, ru: "Изменить узлы, вынеся пластические зоны за пределы соединений"}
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
        when: steel_member and not secondary and steel_section == welded_i
        let:
          clear_depth: if not stated(web_depth) and stated(depth) and stated(flange_thickness) then depth - 2 * flange_thickness else web_depth
        require: clear_depth / web_thickness <= 50
        defect: {en: "The ratio of depth to thickness of the welded beam's web is too great[: {actual} against a maximum of {limit}]", ru: "Отношение высоты стенки сварного ригеля к её толщине превышено[: {actual} при норме не более {limit}]"}
        remedy: {en: "Thicken the web, or make it shallower", ru: Увеличить толщину стенки или уменьшить её высоту}
        given: {steel_section: welded_i, web_thickness: 10 mm}
        examples:
          - {secondary: true, expect: not_applicable}
          - {web_depth: 500 mm, expect: pass}
          - {web_depth: 501 mm, expect: violation}
          - {steel_section: rolled_i, expect: not_applicable}
          - {depth: 540 mm, flange_thickness: 20 mm, expect: pass}
          - {depth: 541 mm, flange_thickness: 20 mm, expect: violation}
      - id: steel-flange-outstand
        title: {en: The flange outstand is small enough, ru: Свес пояса допустим}
        for: beam
        when: steel_member and not secondary
        require: flange_outstand <= 0.25 * flange_thickness * sqrt(steel_modulus / steel_design_strength)
        defect: {en: "The flange outstand of the beam is too great[: {actual} against a maximum of {limit}]", ru: "Свес пояса ригеля {actual} больше допустимого {limit}"}
        remedy: {en: "Reduce the outstand[ to {limit}], or thicken the flange", ru: "Уменьшить свес[ до {limit}] или увеличить толщину пояса"}
        given: {flange_thickness: 20 mm, steel_modulus: 207000 MPa, steel_design_strength: 230 MPa}
        examples:
          - {secondary: true, expect: not_applicable}
          - {flange_outstand: 150 mm, expect: pass}
          - {flange_outstand: 151 mm, expect: violation}
  - clause: "6.9.4"
    title: {en: Ends of steel beams, ru: Опорные сечения ригелей}
    rules:
      - id: steel-beam-ends
        title: {en: Beam ends are enlarged or have high-strength bolts, ru: Опорные сечения развиты или выполнены на высокопрочных болтах}
        topic: steel-beam-ends
        for: beam
        when: steel_member and not secondary and storeys_with_high_basement > 1
        require: end_connection in [widened_flanges, haunch, high_strength_bolts]
        defect: {en: The end of the steel beam is neither enlarged nor joined with high-strength bolts, ru: Опорное сечение стального ригеля не развито и не соединено с колонной высокопрочными болтами}
        remedy: {en: "Widen the flanges, add haunches, or use high-strength bolts", ru: "Уширить полки, предусмотреть вуты или принять соединение на высокопрочных болтах"}
        given: {compartment.storey_count: 2}
        examples:
          - {secondary: true, expect: not_applicable}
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
        defect: {en: A member designed to yield is not of mild or low-alloy steel, ru: "Элемент, работающий в упругопластической стадии, выполнен не из малоуглеродистой или низколегированной стали"}
        remedy: {en: Use mild or low-alloy steel, ru: Принять малоуглеродистую или низколегированную сталь}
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
        defect: {en: "The steel of a member designed to yield has too little elongation[: {actual} against a minimum of {limit}]", ru: "Относительное удлинение стали элемента, работающего в упругопластической стадии, меньше требуемого[: {actual} при норме не менее {limit}]"}
        remedy: {en: Use a more ductile steel, ru: Принять более пластичную сталь}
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
        when: >-
          storey_count == 1 and building.use in [industrial, warehouse, power, livestock, farm_shed] and
          longitudinal_column_braces
        require: every_column_row_braced
        defect: {en: Not every longitudinal row of columns is braced, ru: Вертикальные связи предусмотрены не в каждом продольном ряду колонн}
        remedy: {en: Brace each longitudinal row, ru: Установить связи в каждом продольном ряду}
        given: {storey_count: 1, building.use: industrial, longitudinal_column_braces: true}
        examples:
          - {every_column_row_braced: true, expect: pass}
          - {every_column_row_braced: false, expect: violation}
          - {storey_count: 2, expect: not_applicable}
          - {building.use: office, expect: not_applicable}
          - {longitudinal_column_braces: false, expect: not_applicable}
          - {building.use: livestock, every_column_row_braced: false, expect: violation}
  - clause: "6.9.7"
    title: {en: Roof bracing, ru: Связи покрытия}
    rules:
      - id: roof-trusses-braced
        title: {en: Roof trusses are braced horizontally and vertically, ru: Фермы покрытия имеют горизонтальные и вертикальные связи}
        topic: roof-trusses-braced
        for: compartment
        when: roof_on_trusses
        require: roof_braced_horizontally and roof_braced_vertically
        defect: {en: The trussed roof is not fully braced, ru: Покрытие по фермам не имеет полной системы связей}
        remedy: {en: "Provide horizontal bracing in the planes of the chords, and vertical bracing between trusses", ru: Предусмотреть горизонтальные связи в плоскостях поясов и вертикальные связи между фермами}
        given: {roof_on_trusses: true}
        examples:
          - {roof_braced_horizontally: true, roof_braced_vertically: true, expect: pass}
          - {roof_braced_horizontally: false, roof_braced_vertically: true, expect: violation}
          - {roof_braced_horizontally: true, roof_braced_vertically: false, expect: violation}
          - {roof_on_trusses: false, expect: not_applicable}
