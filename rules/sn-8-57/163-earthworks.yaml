when: road_covered
given: {road_covered: true, site.seismicity: 7}
clauses:
  - clause: "163"
    title: {en: Side slopes, ru: Крутизна откосов}
    rules:
      - id: earthwork-side-slope
        title: {en: Side slopes are flatter than usual, ru: Откосы положе обычных}
        cite: table 15
        for: earthwork
        when: >-
          if road.traffic == railway then site.seismicity >= 8 and height > 2 m else site.seismicity >= 9
          and height > 4 m
        let:
          ordinary_run: 1 / ordinary_side_slope
          run: >-
            if ordinary_run < 1.25 then not_stated
            else max(ordinary_run, interpolate(ordinary_run, [1.25, 1.5, 2, 2.5], [1.5, 1.7, 2.2, 2.5]))
        require: side_slope <= 1 / run
        interpretation:
          en: Slopes between the columns are interpolated. The last column prints 1:2.5 in both rows, so that slope and flatter ones stay as they are. The table has nothing for slopes steeper than 1:1.25.
          ru: Между столбцами крутизна интерполируется. В последнем столбце в обеих строках напечатано 1:2,5, поэтому такие и более пологие откосы не меняются. Для откосов круче 1:1,25 данных в таблице нет.
        given: {site.seismicity: 8, road.traffic: railway, height: 2.01 m, ordinary_side_slope: "1:1.5"}
        examples:
          - {ordinary_side_slope: "1:1.25", side_slope: "1:1.5", expect: pass}
          - {ordinary_side_slope: "1:1.25", side_slope: "1:1.499", expect: violation}
          - {ordinary_side_slope: "1:1.3", side_slope: "1:1.539", expect: violation}
          - {side_slope: "1:1.7", expect: pass}
          - {side_slope: "1:1.699", expect: violation}
          - {ordinary_side_slope: "1:2", side_slope: "1:2.2", expect: pass}
          - {ordinary_side_slope: "1:2", side_slope: "1:2.199", expect: violation}
          - {ordinary_side_slope: "1:2.5", side_slope: "1:2.5", expect: pass}
          - {ordinary_side_slope: "1:2.25", side_slope: "1:2.35", expect: pass}
          - {ordinary_side_slope: "1:2.25", side_slope: "1:2.349", expect: violation}
          - {ordinary_side_slope: "1:3", side_slope: "1:2.9", expect: violation}
          - {ordinary_side_slope: "1:1.24", side_slope: "1:1.5", expect: review}
          - {height: 2 m, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
          - {road.traffic: motor_road, site.seismicity: 9, height: 4.01 m, side_slope: "1:1.5", expect: violation}
          - {road.traffic: motor_road, site.seismicity: 9, height: 4 m, expect: not_applicable}
          - {road.traffic: motor_road, height: 5 m, expect: not_applicable}
          - {road_covered: false, expect: not_applicable}
  - clause: "164"
    title: {en: Embankments on wet soil, ru: Насыпи на мокрых грунтах}
    rules:
      - id: embankment-base-drained
        title: {en: A wet base is drained, ru: Мокрое основание осушено}
        for: earthwork
        when: form != cutting and wet_soil and (road.traffic == railway or road.category == I)
        require: base_drained
        force: recommended
        given: {form: embankment, wet_soil: true, road.traffic: railway, road.category: II}
        examples:
          - {base_drained: true, expect: pass}
          - {base_drained: false, expect: advisory}
          - {wet_soil: false, expect: not_applicable}
          - {form: cutting, expect: not_applicable}
          - {road.traffic: motor_road, expect: not_applicable}
          - {road.traffic: motor_road, road.category: I, base_drained: false, expect: advisory}
  - clause: "165"
    title: {en: Height on loose soil, ru: Высота на рыхлых грунтах}
    tables:
      max_earthwork_height:
        unit: m
        by: [site.seismicity]
        rows: {8: 15, 9: 12}
    rules:
      - id: railway-earthwork-height
        title:
          en: A railway earthwork on loose soil is low enough
          ru: Высота железнодорожного полотна на рыхлых грунтах ограничена
        for: earthwork
        when: site.seismicity >= 8 and road.traffic == railway and loose_soil
        require: height <= max_earthwork_height
        given: {site.seismicity: 8, road.traffic: railway, loose_soil: true}
        examples:
          - {height: 15 m, expect: pass}
          - {height: 15.1 m, expect: violation}
          - {site.seismicity: 9, height: 12 m, expect: pass}
          - {site.seismicity: 9, height: 12.1 m, expect: violation}
          - {loose_soil: false, expect: not_applicable}
          - {road.traffic: motor_road, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: road-earthwork-height
        title:
          en: A motor road earthwork on loose soil is low enough
          ru: Высота автодорожного полотна на рыхлых грунтах ограничена
        for: earthwork
        when: site.seismicity >= 8 and road.traffic == motor_road and loose_soil
        require: height <= max_earthwork_height
        force: recommended
        given: {site.seismicity: 8, road.traffic: motor_road, loose_soil: true}
        examples:
          - {height: 15 m, expect: pass}
          - {height: 15.1 m, expect: advisory}
          - {site.seismicity: 9, height: 12.1 m, expect: advisory}
          - {loose_soil: false, expect: not_applicable}
          - {road.traffic: railway, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
      - id: cutting-debris-protection
        title: {en: Soil shaken from a cutting is kept off the track, ru: Грунт с откосов выемки не попадает на путь}
        for: earthwork
        when: form != embankment
        require: debris_protection
        force: recommended
        given: {form: cutting}
        examples:
          - {debris_protection: true, expect: pass}
          - {debris_protection: false, expect: advisory}
          - {form: embankment, expect: not_applicable}
  - clause: "166"
    title: {en: Fill of different soils, ru: Насыпи из разных грунтов}
    rules:
      - id: heavy-fill-below
        title: {en: Heavy soil lies below light soil, ru: Тяжёлые грунты уложены ниже лёгких}
        for: earthwork
        when: mixed_fill
        require: heavy_fill_below
        given: {mixed_fill: true}
        examples:
          - {heavy_fill_below: true, expect: pass}
          - {heavy_fill_below: false, expect: violation}
          - {mixed_fill: false, expect: not_applicable}
  - clause: "167"
    title: {en: Planting of slopes, ru: Укрепление откосов}
    rules:
      - id: slopes-planted
        title: {en: Slopes are seeded or planted, ru: Откосы засеяны или засажены}
        for: earthwork
        require: slopes_planted
        force: as_a_rule
        examples:
          - {slopes_planted: true, expect: pass}
          - {slopes_planted: false, expect: advisory}
  - clause: "168"
    title: {en: Benches under embankments, ru: Ступени в основании насыпи}
    rules:
      - id: embankment-benches
        title:
          en: A hillside embankment stands on wide enough benches
          ru: Насыпь на косогоре стоит на достаточно широких ступенях
        for: earthwork
        when: form != cutting and 1 / 5 <= hillside_slope <= 1 / 2
        require: bench_width >= 1.5 m
        given: {form: embankment}
        examples:
          - {hillside_slope: "1:5", bench_width: 1.5 m, expect: pass}
          - {hillside_slope: "1:2", bench_width: 1.49 m, expect: violation}
          - {hillside_slope: "1:5.1", expect: not_applicable}
          - {hillside_slope: "1:1.99", expect: not_applicable}
          - {hillside_slope: "1:3", form: cutting, expect: not_applicable}
  - clause: "169"
    title: {en: Railway embankments on steep hillsides, ru: Железнодорожные насыпи на крутых косогорах}
    rules:
      - id: steep-embankment-retained
        title:
          en: The embankment has a retaining wall, or gives way to a viaduct
          ru: Насыпь укреплена подпорной стеной либо заменена эстакадой
        for: earthwork
        when: site.seismicity >= 8 and road.traffic == railway and form != cutting and 1 / 2 <= hillside_slope <= 1 / 1
        require: retained
        given: {site.seismicity: 8, road.traffic: railway, form: embankment, hillside_slope: "1:2"}
        examples:
          - {retained: true, expect: pass}
          - {retained: false, expect: violation}
          - {hillside_slope: "1:1", retained: false, expect: violation}
          - {hillside_slope: "1:2.01", expect: not_applicable}
          - {hillside_slope: "1:0.99", expect: not_applicable}
          - {form: cutting, expect: not_applicable}
          - {road.traffic: motor_road, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
  - clause: "170"
    title: {en: Railways along hillsides, ru: Железные дороги на косогорах}
    when: road.traffic == railway
    given: {road.traffic: railway}
    rules:
      - id: no-cut-and-fill
        title: {en: "No section is part cut, part fill", ru: Полунасыпи-полувыемки не применяются}
        for: earthwork
        require: form != cut_and_fill
        examples:
          - {form: cutting, expect: pass}
          - {form: cut_and_fill, expect: violation}
          - {road.traffic: motor_road, expect: not_applicable}
      - id: transition-masonry
        title:
          en: Sunk masonry replaces side fill where an embankment meets a cutting
          ru: На переходе к выемке вместо присыпки устроена заглублённая кладка
        for: earthwork
        when: (form == embankment or stated(transition_masonry)) and hillside_slope > 0 and meets_cutting
        require: transition_masonry
        given: {form: embankment, hillside_slope: "1:10", meets_cutting: true}
        examples:
          - {transition_masonry: true, expect: pass}
          - {transition_masonry: false, expect: violation}
          - {meets_cutting: false, expect: not_applicable}
          - {hillside_slope: 0, expect: not_applicable}
          - {form: cutting, expect: not_applicable}
          - {form: cutting, hillside_slope: "1:4", meets_cutting: ~, transition_masonry: false, expect: unknown}
  - clause: "171"
    title: {en: Ballast, ru: Балласт}
    rules:
      - id: stone-ballast
        title: {en: Track lies on crushed stone or gravel, ru: Путь уложен на щебень или гравий}
        for: road
        when: site.seismicity >= 8 and traffic == railway
        require: ballast in [crushed_stone, gravel]
        force: recommended
        given: {site.seismicity: 8, traffic: railway}
        examples:
          - {ballast: crushed_stone, expect: pass}
          - {ballast: gravel, expect: pass}
          - {ballast: sand, expect: advisory}
          - {traffic: motor_road, expect: not_applicable}
          - {site.seismicity: 7, expect: not_applicable}
