clauses:
  - clause: "II.1"
    title: {en: Monolithic diaphragms, ru: Монолитные диафрагмы}
    rules:
      - id: added-diaphragm-full-height
        title: {en: The diaphragm runs the full height of the building, ru: Диафрагма идёт на всю высоту здания}
        cite: paragraph 1
        for: added_diaphragm
        require: full_height
        examples:
          - {full_height: true, expect: pass}
          - {full_height: false, expect: violation}
      - id: added-diaphragm-symmetric
        title: {en: The diaphragms are symmetric about the centre of mass, ru: Диафрагмы симметричны относительно центра тяжести}
        cite: paragraph 1
        for: added_diaphragm
        require: symmetric
        examples:
          - {symmetric: true, expect: pass}
          - {symmetric: false, expect: violation}
      - id: added-diaphragm-on-column-axis
        title: {en: The diaphragm stands on a column axis, ru: Диафрагма стоит по оси колонн}
        cite: paragraph 2
        for: added_diaphragm
        require: on_column_axis
        examples:
          - {on_column_axis: true, expect: pass}
          - {on_column_axis: false, expect: violation}
      - id: added-diaphragm-columns-jacketed
        title: {en: The columns beside the diaphragm are jacketed, ru: Примыкающие колонны усилены обоймами}
        cite: paragraph 2
        for: added_diaphragm
        require: column_jacketing != none
        examples:
          - {column_jacketing: steel, expect: pass}
          - {column_jacketing: reinforced_concrete, expect: pass}
          - {column_jacketing: none, expect: violation}
      - id: added-diaphragm-welded-to-jackets
        title: {en: Its inserts are welded to the battens of the jackets, ru: Закладные диафрагмы сварены с планками обойм}
        cite: paragraph 2
        for: added_diaphragm
        when: column_jacketing == steel
        require: welded_to_jackets
        given: {column_jacketing: steel}
        examples:
          - {welded_to_jackets: true, expect: pass}
          - {welded_to_jackets: false, expect: violation}
          - {column_jacketing: reinforced_concrete, expect: not_applicable}
      - id: added-diaphragm-bar-embedment
        title:
          en: "Embedment of the horizontal bars in the jacket: at least 40 cm"
          ru: "Заведение горизонтальных стержней в обойму: не менее 40 см"
        cite: paragraph 2
        for: added_diaphragm
        when: column_jacketing == reinforced_concrete
        require: bar_embedment >= 40 cm
        given: {column_jacketing: reinforced_concrete}
        examples:
          - {bar_embedment: 40 cm, expect: pass}
          - {bar_embedment: 39.9 cm, expect: violation}
          - {column_jacketing: steel, expect: not_applicable}
      - id: added-diaphragm-cast-with-jackets
        title: {en: The diaphragm and the jackets are cast together, ru: Диафрагма и обоймы бетонируются одновременно}
        cite: paragraph 2
        for: added_diaphragm
        when: column_jacketing == reinforced_concrete
        require: cast_with_jackets
        given: {column_jacketing: reinforced_concrete}
        examples:
          - {cast_with_jackets: true, expect: pass}
          - {cast_with_jackets: false, expect: violation}
          - {column_jacketing: steel, expect: not_applicable}
      - id: added-diaphragm-anchored-to-beam-above
        title:
          en: Dowels or expansion bolts fix it to the beam above
          ru: Диафрагма закреплена к верхнему ригелю дюбелями или цанговыми болтами
        cite: paragraph 3
        for: added_diaphragm
        when: direction == transverse
        require: anchored_to_beam_above
        given: {direction: transverse}
        examples:
          - {anchored_to_beam_above: true, expect: pass}
          - {anchored_to_beam_above: false, expect: violation}
          - {direction: longitudinal, expect: not_applicable}
      - id: added-diaphragm-anchored-to-beam-below
        title:
          en: Its vertical bars are welded to angles anchored in the beam below
          ru: Вертикальные стержни приварены к уголкам, заанкеренным в нижнем ригеле
        cite: paragraph 3
        for: added_diaphragm
        when: direction == transverse
        require: anchored_to_beam_below
        given: {direction: transverse}
        examples:
          - {anchored_to_beam_below: true, expect: pass}
          - {anchored_to_beam_below: false, expect: violation}
          - {direction: longitudinal, expect: not_applicable}
      - id: added-diaphragm-bars-through-slabs
        title:
          en: Its vertical bars pass through the slabs above and below
          ru: Вертикальные стержни пропущены через плиты сверху и снизу
        cite: paragraph 4
        for: added_diaphragm
        when: direction == longitudinal
        require: bars_through_slabs
        given: {direction: longitudinal}
        examples:
          - {bars_through_slabs: true, expect: pass}
          - {bars_through_slabs: false, expect: violation}
          - {direction: transverse, expect: not_applicable}
      - id: added-diaphragm-widened-at-slabs
        title: {en: It widens at the slabs to house those bars, ru: У плит устроены уширения для стержней}
        cite: paragraph 4
        for: added_diaphragm
        when: direction == longitudinal
        require: widened_at_slabs
        given: {direction: longitudinal}
        examples:
          - {widened_at_slabs: true, expect: pass}
          - {widened_at_slabs: false, expect: violation}
          - {direction: transverse, expect: not_applicable}
      - id: added-diaphragm-analysed-with-frame
        title: {en: It is analysed for earthquake as a part of the frame, ru: Диафрагма рассчитана на сейсмику в составе каркаса}
        cite: paragraph 5
        for: added_diaphragm
        require: analysed_with_frame
        examples:
          - {analysed_with_frame: true, expect: pass}
          - {analysed_with_frame: false, expect: violation}
      - id: added-diaphragm-factory-mesh
        title: {en: It is reinforced with factory-welded mesh, ru: Диафрагма армирована заводскими сварными сетками}
        cite: order of work, step 3
        for: added_diaphragm
        when: storey_height < 4.8 m
        require: factory_mesh
        force: recommended
        given: {storey_height: 4.79 m}
        examples:
          - {factory_mesh: true, expect: pass}
          - {factory_mesh: false, expect: advisory}
          - {storey_height: 4.8 m, expect: not_applicable}
      - id: added-diaphragm-pour-height
        title: {en: "Height of one layer of concrete: at most 1.5 m", ru: "Высота слоя бетонирования: не более 1,5 м"}
        cite: order of work, step 4
        for: added_diaphragm
        when: site.covers_construction or stated(pour_height)
        require: pour_height <= 1.5 m
        force: recommended
        given: {site.covers_construction: true}
        examples:
          - {pour_height: 1.5 m, expect: pass}
          - {pour_height: 1.51 m, expect: advisory}
          - {site.covers_construction: false, expect: not_applicable}
