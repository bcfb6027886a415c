when: design_seismicity >= 6 and in_frame_building
given: {design_seismicity: 6, structure: rc_frame}
clauses:
  - clause: "4.6"
    title: {en: Frame buildings, uk: Каркасні будівлі}
    tables:
      self_bearing_height_limit:
        cite: paragraph 7
        unit: m
        by: [site.seismicity]
        rows: {7: 12, 8: 9, 9: 6}
    rules:
      - id: in-frame-building
        title: {en: the building has a frame, uk: будівля каркасна}
        cite: paragraph 6
        for: compartment
        derive: in_frame_building
        value: structure in [rc_frame, steel_frame]
        examples:
          - {structure: steel_frame, expect: true}
          - {structure: masonry, expect: false}
      - id: wall-in-frame-building
        title: {en: the building has a frame, uk: будівля каркасна}
        cite: paragraph 6
        for: wall
        derive: in_frame_building
        # A wall that states its own masonry still stands in the frame of its storey.
        value: structure in [rc_frame, steel_frame] or storey.structure in [rc_frame, steel_frame]
        examples:
          - {building.structure: rc_frame, wall.structure: masonry, expect: true}
          - {structure: masonry, expect: false}
      - id: frame-cladding
        title: {en: Outer walls are light panels or permitted masonry, uk: Огородження виконано з легких панелей або дозволеної кладки}
        cite: paragraph 6
        topic: frame-cladding
        for: compartment
        require: cladding != heavy_panels
        force: as_a_rule
        examples:
          - {cladding: light_panels, expect: pass}
          - {cladding: masonry_infill, expect: pass}
          - {cladding: heavy_panels, expect: advisory}
          - {design_seismicity: 5, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: self-bearing-walls-described
        title: {en: The self-bearing walls are described, uk: Самонесучі стіни описано}
        cite: paragraph 7
        topic: self-bearing-walls-described
        for: compartment
        when: cladding == self_bearing_masonry and not any(w.self_bearing for w in walls)
        review:
          en: The file lists none of the self-bearing walls. Have they flexible ties, gaps, belts and seams?
          uk: У файлі немає самонесучих стін. Чи мають вони гнучкі в'язі, проміжки, пояси та шви?
        given: {cladding: self_bearing_masonry}
        examples:
          - {storeys: [{walls: [{self_bearing: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: self_bearing_masonry, storeys: [], expect: review}
      - id: self-bearing-column-spacing
        title: {en: Columns along a self-bearing wall are close enough, uk: Крок колон біля самонесучої стіни допустимий}
        cite: paragraph 7
        topic: self-bearing-column-spacing
        for: wall
        when: self_bearing and not non_masonry
        require: wall_column_spacing <= 6 m
        given: {self_bearing: true}
        examples:
          - {wall_column_spacing: 6 m, expect: pass}
          - {wall_column_spacing: 6.1 m, expect: violation}
          - {non_masonry: true, expect: not_applicable}
          - {self_bearing: false, expect: not_applicable}
          - {compartment.column_spacing: 7.2 m, expect: unknown}
      - id: self-bearing-height
        title: {en: A self-bearing wall is low enough, uk: Висота самонесучої стіни допустима}
        cite: paragraph 7
        topic: self-bearing-height
        for: wall
        when: self_bearing and not non_masonry and site.seismicity >= 7
        let:
          full_height: if stated(self_bearing_height) then self_bearing_height else compartment.height
        require: full_height <= self_bearing_height_limit
        given: {self_bearing: true, site.seismicity: 7}
        examples:
          - {self_bearing_height: 12 m, expect: pass}
          - {self_bearing_height: 12.1 m, expect: violation}
          - {self_bearing_height: 9 m, site.seismicity: 8, expect: pass}
          - {self_bearing_height: 9.1 m, site.seismicity: 8, expect: violation}
          - {self_bearing_height: 6 m, site.seismicity: 9, expect: pass}
          - {self_bearing_height: 6.1 m, site.seismicity: 9, expect: violation}
          - {compartment.height: 13 m, expect: violation}
          - {site.seismicity: 6, expect: not_applicable}
      - id: self-bearing-flexible-ties
        title: {en: Flexible ties let the frame sway along the wall, uk: Гнучкі в'язі не заважають зміщенню каркаса вздовж стіни}
        cite: paragraph 8
        topic: self-bearing-flexible-ties
        for: wall
        when: self_bearing and not non_masonry
        require: flexible_frame_ties
        given: {self_bearing: true}
        examples:
          - {flexible_frame_ties: true, expect: pass}
          - {flexible_frame_ties: false, expect: violation}
          - {self_bearing: false, expect: not_applicable}
      - id: self-bearing-gap
        title: {en: The wall stands clear of the columns, uk: Між стіною та колонами є проміжок}
        cite: paragraph 8
        topic: self-bearing-gap
        for: wall
        when: self_bearing and not non_masonry
        require: gap_to_columns >= 20 mm
        given: {self_bearing: true}
        examples:
          - {gap_to_columns: 20 mm, expect: pass}
          - {gap_to_columns: 19.5 mm, expect: violation}
      - id: self-bearing-belts
        title: {en: Belts at the roof and window heads are tied to the frame, uk: Пояси біля покриття й над вікнами з'єднано з каркасом}
        cite: paragraph 8
        topic: self-bearing-belts
        for: wall
        when: self_bearing and not non_masonry
        require: belts_at_roof_and_window_heads and belts_tied_to_frame
        given: {self_bearing: true}
        examples:
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: true, expect: pass}
          - {belts_at_roof_and_window_heads: false, belts_tied_to_frame: true, expect: violation}
          - {belts_at_roof_and_window_heads: true, belts_tied_to_frame: false, expect: violation}
      - id: self-bearing-belt-spacing
        title: {en: Belts are close enough up a blank wall, uk: Відстань між поясами за висотою глухої стіни допустима}
        cite: paragraph 8
        for: wall
        when: self_bearing and not non_masonry
        require: belt_vertical_spacing <= 6 m
        given: {self_bearing: true}
        examples:
          - {belt_vertical_spacing: 6 m, expect: pass}
          - {belt_vertical_spacing: 6.1 m, expect: violation}
      - id: self-bearing-confined
        title: {en: At 9 a self-bearing wall is of framed masonry, uk: За 9 балів самонесуча стіна є каркасно-кам'яною}
        cite: paragraph 8
        for: wall
        when: self_bearing and not non_masonry and design_seismicity >= 9
        require: cast_in_frame or building.confined_masonry
        given: {self_bearing: true, design_seismicity: 9}
        examples:
          - {cast_in_frame: true, expect: pass}
          - {cast_in_frame: false, expect: violation}
          - {design_seismicity: 8, expect: not_applicable}
      - id: self-bearing-junction-seams
        title: {en: Seams part the wall from cross walls, uk: Шви відділяють стіну від стін іншого напрямку}
        cite: paragraph 8
        topic: self-bearing-junction-seams
        for: wall
        when: self_bearing and not non_masonry
        require: seams_at_wall_junctions
        given: {self_bearing: true}
        examples:
          - {seams_at_wall_junctions: true, expect: pass}
          - {seams_at_wall_junctions: false, expect: violation}
      - id: working-infill-designed
        title: {en: Infill that works with the frame is designed as structure, uk: "Заповнення, що працює з каркасом, запроєктовано як діафрагму"}
        cite: paragraph 9
        topic: working-infill-designed
        for: compartment
        when: frame_system == moment_with_infill or any(w.infill and w.shear_wall for w in listed(walls))
        review:
          en: Is the infill that works with the frame calculated and detailed as a diaphragm?
          uk: Чи розраховано та законструйовано як діафрагму заповнення, що працює з каркасом?
        examples:
          - {frame_system: moment_with_infill, expect: review}
          - {frame_system: moment, expect: not_applicable}
          - {frame_system: dual, storeys: [{walls: [{infill: true, shear_wall: true}]}], expect: review}
      - id: infill-described
        title: {en: The masonry infill is described, uk: Кам'яне заповнення описано}
        cite: paragraph 9
        topic: infill-described
        for: compartment
        when: (cladding == masonry_infill or frame_system == moment_with_infill) and not any(w.infill for w in walls)
        review:
          en: The file lists no infill wall. Is the infill either parted from the frame or designed as a diaphragm?
          uk: У файлі немає стін заповнення. Чи відокремлено заповнення від каркаса або розраховано як діафрагму?
        given: {cladding: masonry_infill, frame_system: moment}
        examples:
          - {storeys: [{walls: [{infill: true}]}], expect: not_applicable}
          - {expect: unknown}
          - {cladding: light_panels, expect: not_applicable}
          - {cladding: light_panels, frame_system: moment_with_infill, expect: unknown}
          - {cladding: masonry_infill, storeys: [], expect: review}
      - id: infill-separated
        title: {en: Infill that is not structural is parted from the frame, uk: Ненесуче заповнення відокремлено від каркаса}
        cite: paragraph 9
        topic: infill-separated
        for: wall
        when: infill and not shear_wall and frame_system != moment_with_infill
        require: separated_from_frame
        given: {infill: true, frame_system: moment}
        examples:
          - {separated_from_frame: true, expect: pass}
          - {separated_from_frame: false, expect: violation}
          - {shear_wall: true, expect: not_applicable}
          - {frame_system: moment_with_infill, expect: not_applicable}
          - {infill: false, expect: not_applicable}
