clauses:
  - clause: "app.2"
    title: {en: Mixes, ru: Составы смесей}
    tables:
      mix_sand:
        by: [method]
        rows: {dry_shotcrete: 2, wet_shotcrete: 2, vibrated: 1, pressure: 1.56, pumped_rich: 1.5, pumped_lean: 2.5}
      mix_stone:
        by: [method]
        rows: {dry_shotcrete: 0, wet_shotcrete: 0, vibrated: 2, pressure: 2.29, pumped_rich: 0, pumped_lean: 0}
      mix_water:
        by: [method]
        rows: {dry_shotcrete: not_stated, wet_shotcrete: 0.42, vibrated: 0.45, pressure: 0.4, pumped_rich: 0.45, pumped_lean: 0.32}
      least_admixture:
        unit: "%"
        by: [method]
        rows: {dry_shotcrete: 0.15, wet_shotcrete: 0.8, vibrated: not_stated, pressure: 0.6, pumped_rich: 0.6, pumped_lean: 0.6}
      greatest_admixture:
        unit: "%"
        by: [method]
        rows: {dry_shotcrete: 0.25, wet_shotcrete: 1.2, vibrated: not_stated, pressure: 0.8, pumped_rich: 0.8, pumped_lean: 0.8}
    rules:
      - id: mix-sand
        title: {en: Sand is as recommended, ru: Доля песка отвечает рекомендуемой}
        cite: table 1
        for: jacket_mix
        require: sand_parts == mix_sand
        force: recommended
        examples:
          - {method: dry_shotcrete, sand_parts: 2, expect: pass}
          - {method: dry_shotcrete, sand_parts: 2.1, expect: advisory}
          - {method: wet_shotcrete, sand_parts: 2, expect: pass}
          - {method: vibrated, sand_parts: 1, expect: pass}
          - {method: pressure, sand_parts: 1.56, expect: pass}
          - {method: pumped_rich, sand_parts: 1.5, expect: pass}
          - {method: pumped_lean, sand_parts: 2.5, expect: pass}
      - id: mix-stone
        title: {en: Crushed stone is as recommended, ru: Доля щебня отвечает рекомендуемой}
        cite: table 1
        for: jacket_mix
        require: stone_parts == mix_stone
        force: recommended
        examples:
          - {method: dry_shotcrete, stone_parts: 0, expect: pass}
          - {method: dry_shotcrete, stone_parts: 1, expect: advisory}
          - {method: wet_shotcrete, stone_parts: 0, expect: pass}
          - {method: vibrated, stone_parts: 2, expect: pass}
          - {method: pressure, stone_parts: 2.29, expect: pass}
          - {method: pumped_rich, stone_parts: 0, expect: pass}
          - {method: pumped_lean, stone_parts: 0, expect: pass}
      - id: mix-water
        title: {en: The mix is no wetter than recommended, ru: В/Ц не выше рекомендуемого}
        cite: table 1
        for: jacket_mix
        when: method != dry_shotcrete or stated(water_cement_ratio)
        require: water_cement_ratio <= mix_water
        force: recommended
        interpretation:
          en: The two pumped mixes are paired with their ratios in the order of the scan, where the table is broken up.
          ru: Два состава для растворонасоса сопоставлены со значениями В/Ц в порядке скана, где таблица разорвана.
        examples:
          - {method: dry_shotcrete, water_cement_ratio: 0.4, expect: review}
          - {method: wet_shotcrete, water_cement_ratio: 0.42, expect: pass}
          - {method: wet_shotcrete, water_cement_ratio: 0.43, expect: advisory}
          - {method: vibrated, water_cement_ratio: 0.45, expect: pass}
          - {method: vibrated, water_cement_ratio: 0.46, expect: advisory}
          - {method: pressure, water_cement_ratio: 0.4, expect: pass}
          - {method: pressure, water_cement_ratio: 0.41, expect: advisory}
          - {method: pumped_rich, water_cement_ratio: 0.45, expect: pass}
          - {method: pumped_rich, water_cement_ratio: 0.46, expect: advisory}
          - {method: pumped_lean, water_cement_ratio: 0.32, expect: pass}
          - {method: pumped_lean, water_cement_ratio: 0.33, expect: advisory}
          - {method: dry_shotcrete, expect: not_applicable}
      - id: mix-admixture
        title: {en: The admixture is as recommended, ru: Доля добавки отвечает рекомендуемой}
        cite: table 1
        for: jacket_mix
        when: method != vibrated or stated(admixture_share)
        require: least_admixture <= admixture_share <= greatest_admixture
        force: recommended
        examples:
          - {method: dry_shotcrete, admixture_share: 0.149 %, expect: advisory}
          - {method: dry_shotcrete, admixture_share: 0.15 %, expect: pass}
          - {method: dry_shotcrete, admixture_share: 0.25 %, expect: pass}
          - {method: dry_shotcrete, admixture_share: 0.251 %, expect: advisory}
          - {method: wet_shotcrete, admixture_share: 0.79 %, expect: advisory}
          - {method: wet_shotcrete, admixture_share: 0.8 %, expect: pass}
          - {method: wet_shotcrete, admixture_share: 1.2 %, expect: pass}
          - {method: wet_shotcrete, admixture_share: 1.21 %, expect: advisory}
          - {method: vibrated, admixture_share: 0.5 %, expect: review}
          - {method: pressure, admixture_share: 0.59 %, expect: advisory}
          - {method: pressure, admixture_share: 0.6 %, expect: pass}
          - {method: pressure, admixture_share: 0.8 %, expect: pass}
          - {method: pressure, admixture_share: 0.81 %, expect: advisory}
          - {method: pumped_rich, admixture_share: 0.59 %, expect: advisory}
          - {method: pumped_rich, admixture_share: 0.6 %, expect: pass}
          - {method: pumped_rich, admixture_share: 0.8 %, expect: pass}
          - {method: pumped_rich, admixture_share: 0.81 %, expect: advisory}
          - {method: pumped_lean, admixture_share: 0.59 %, expect: advisory}
          - {method: pumped_lean, admixture_share: 0.6 %, expect: pass}
          - {method: pumped_lean, admixture_share: 0.8 %, expect: pass}
          - {method: pumped_lean, admixture_share: 0.81 %, expect: advisory}
          - {method: vibrated, expect: not_applicable}
      - id: bonding-coat-solvent-parts
        title:
          en: "Parts of acetone or toluene to 100 of resin: 50 to 70"
          ru: "Частей ацетона или толуола на 100 частей смолы: от 50 до 70"
        cite: item 2
        for: bonding_coat
        require: 50 <= solvent_parts <= 70
        force: recommended
        interpretation:
          en: The share of resin is damaged in the scan and is read as 100 parts.
          ru: Доля смолы в скане искажена и прочитана как 100 частей.
        examples:
          - {solvent_parts: 50, expect: pass}
          - {solvent_parts: 49.9, expect: advisory}
          - {solvent_parts: 70, expect: pass}
          - {solvent_parts: 70.1, expect: advisory}
      - id: bonding-coat-hardener-parts
        title:
          en: "Parts of polyethylene polyamine to 100 of resin: 10"
          ru: "Частей полиэтиленполиамина на 100 частей смолы: 10"
        cite: item 2
        for: bonding_coat
        require: hardener_parts == 10
        force: recommended
        interpretation:
          en: The share of resin is damaged in the scan and is read as 100 parts.
          ru: Доля смолы в скане искажена и прочитана как 100 частей.
        examples:
          - {hardener_parts: 10, expect: pass}
          - {hardener_parts: 9.9, expect: advisory}
          - {hardener_parts: 10.1, expect: advisory}
      - id: bonding-coat-covered-before-setting
        title: {en: Concrete is placed before the coat sets, ru: Бетон уложен до отвердения состава}
        cite: item 2
        for: bonding_coat
        require: covered_before_setting
        force: recommended
        interpretation:
          en: The waiting time reads 320 minutes in the scan and may be a damaged range, so it is not checked.
          ru: Время выдержки в скане читается как 320 мин и может быть искажённым диапазоном, поэтому не проверяется.
        examples:
          - {covered_before_setting: true, expect: pass}
          - {covered_before_setting: false, expect: advisory}
      - id: bonding-coat-not-on-columns
        title: {en: The coat is not used under column jackets, ru: Состав не применяется под обоймами колонн}
        cite: item 2, note
        for: bonding_coat
        require: not under_column_jacket
        force: recommended
        examples:
          - {under_column_jacket: false, expect: pass}
          - {under_column_jacket: true, expect: advisory}
