when: design_seismicity >= 7
given: {design_seismicity: 8, masonry_stated_here: true, structure: masonry}
clauses:
  - clause: "6.14.4"
    title: {en: Masonry materials, ru: Материалы кладки}
    tables:
      max_void_size:
        cite: item a
        unit: mm
        by: [unit_void_shape]
        rows: {round: 20, square: 22, slot: 16}
    rules:
      - id: brick-grade
        title: {en: Brick and ceramic blocks are strong enough, ru: Марка кирпича и керамических камней достаточна}
        cite: item a
        topic: brick-grade
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
        require: unit_grade >= M100
        defect: {en: "The grade of the brick or ceramic stone is too low[: {actual} against a minimum of {limit}]", ru: "Марка кирпича или керамического камня {actual} ниже требуемой {limit}"}
        remedy: {en: "Raise the grade of the units[ to {limit}]", ru: "Повысить марку изделий[ до {limit}]"}
        given: {masonry_unit: solid_brick}
        examples:
          - {unit_grade: 100, expect: pass}
          - {unit_grade: 99, expect: violation}
          - {masonry_unit: tuff, expect: not_applicable}
          - {design_seismicity: 6, unit_grade: 100, expect: not_applicable}
          - {design_seismicity: 7, unit_grade: 100, expect: pass}
      - id: brick-void-size
        title: {en: The voids in a unit are small, ru: Пустоты в изделиях не слишком велики}
        cite: item a
        topic: brick-void-size
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [hollow_brick, ceramic_stone]
        require: unit_void_size <= max_void_size
        defect: {en: "The voids in the units are too large[: {actual} against a maximum of {limit}]", ru: "Размер пустот в кирпиче или камне больше допустимого[: {actual} при норме не более {limit}]"}
        remedy: {en: "Use solid units, or units with smaller voids", ru: Применить полнотелые изделия или изделия с более мелкими пустотами}
        given: {masonry_unit: hollow_brick}
        examples:
          - {unit_void_shape: round, unit_void_size: 20 mm, expect: pass}
          - {unit_void_shape: round, unit_void_size: 20.1 mm, expect: violation}
          - {unit_void_shape: square, unit_void_size: 22 mm, expect: pass}
          - {unit_void_shape: square, unit_void_size: 22.1 mm, expect: violation}
          - {unit_void_shape: slot, unit_void_size: 16 mm, expect: pass}
          - {unit_void_shape: slot, unit_void_size: 16.1 mm, expect: violation}
          - {unit_void_size: 22.1 mm, expect: violation}
      - id: brick-void-ratio
        title:
          en: Units in walls without inclusions do not have too many voids
          ru: Пустотность изделий в стенах без включений не превышает предельной
        cite: item a
        topic: brick-void-ratio
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and masonry_unit in [hollow_brick, ceramic_stone] and structure != complex_masonry and not
          has_inclusions and not frame_infill_masonry
        require: unit_void_ratio <= 25 %
        defect: {en: "The units are too hollow for masonry without concrete inclusions[: {actual} against a maximum of {limit}]", ru: "Пустотность изделий в кладке без железобетонных включений больше допустимой[: {actual} при норме не более {limit}]"}
        remedy: {en: "Use units with fewer voids, or add reinforced concrete inclusions", ru: Применить изделия меньшей пустотности или усилить кладку железобетонными включениями}
        interpretation:
          en: Enter walls in concrete jackets as complex masonry.
          ru: Стены в железобетонных обоймах задавайте как комплексную конструкцию.
        given: {masonry_unit: hollow_brick}
        examples:
          - {unit_void_ratio: 25 %, expect: pass}
          - {unit_void_ratio: 25.1 %, expect: violation}
          - {structure: complex_masonry, expect: not_applicable}
          - {on: wall, infill: true, expect: not_applicable}
          - {inclusions_at_junctions: true, expect: not_applicable}
      - id: walls-not-infill
        title: {en: the masonry is the infill of a frame, ru: кладка служит заполнением каркаса}
        for: building
        derive: frame_infill_masonry
        value: false
        examples:
          - {expect: false}
      - id: cladding-is-infill
        title: {en: the masonry is the infill of a frame, ru: кладка служит заполнением каркаса}
        for: compartment
        derive: frame_infill_masonry
        value: unlisted_frame_masonry and not (stated(cladding) and cladding == self_bearing_masonry)
        examples:
          - {structure: rc_frame, cladding: masonry_infill, expect: true}
          - {structure: rc_frame, cladding: self_bearing_masonry, expect: false}
      - id: wall-is-infill
        title: {en: the masonry is the infill of a frame, ru: кладка служит заполнением каркаса}
        for: wall
        derive: frame_infill_masonry
        value: infill
        examples:
          - {infill: true, expect: true}
          - {expect: false}
      - id: ceramic-webs-continuous
        title:
          en: Webs of ceramic blocks along the wall are continuous
          ru: Перегородки керамического камня вдоль стены непрерывны
        cite: item a
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == ceramic_stone
        require: unit_webs_continuous
        defect: {en: The webs of the ceramic stone that run along the wall are not continuous, ru: "Внутренние перегородки керамического камня, параллельные плоскости стены, прерываются"}
        remedy: {en: Use stone with continuous webs along the wall, ru: Применить камень с непрерывными продольными перегородками}
        given: {masonry_unit: ceramic_stone}
        examples:
          - {unit_webs_continuous: true, expect: pass}
          - {unit_webs_continuous: false, expect: violation}
      - id: ceramic-webs-square
        title:
          en: Above 7, webs of ceramic blocks meet at right angles
          ru: При сейсмичности более 7 баллов перегородки камня сходятся под прямым углом
        cite: item a
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == ceramic_stone and design_seismicity > 7
        require: unit_webs_square
        defect: {en: The webs of the ceramic stone do not meet at right angles, ru: Внутренние перегородки керамического камня сходятся не под прямым углом}
        remedy: {en: Use stone whose webs meet at right angles, ru: Применить камень с взаимно перпендикулярными перегородками}
        given: {masonry_unit: ceramic_stone}
        examples:
          - {unit_webs_square: true, expect: pass}
          - {unit_webs_square: false, expect: violation}
          - {design_seismicity: 7, expect: not_applicable}
      - id: stone-grade
        title: {en: Natural stone is strong enough, ru: Марка природного камня достаточна}
        cite: item b
        topic: stone-grade
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit in [tuff, limestone, other_dressed_stone]
        require: >-
          unit_grade >= (if masonry_unit == limestone then M35 else if masonry_unit == tuff then M50 else
          not_stated)
        defect: {en: "The grade of the natural stone is too low[: {actual} against a minimum of {limit}]", ru: "Марка природного камня {actual} ниже требуемой {limit}"}
        remedy: {en: "Raise the grade of the stone[ to {limit}]", ru: "Повысить марку камня[ до {limit}]"}
        examples:
          - {masonry_unit: limestone, unit_grade: 35, expect: pass}
          - {masonry_unit: limestone, unit_grade: 34, expect: violation}
          - {masonry_unit: tuff, unit_grade: 50, expect: pass}
          - {masonry_unit: tuff, unit_grade: 49, expect: violation}
          - {masonry_unit: other_dressed_stone, unit_grade: 100, expect: review}
      - id: no-felsite
        title: {en: The tuff is not felsitic, ru: Туф не фельзитовый}
        cite: item b
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and masonry_unit == tuff
        require: not felsite_tuff
        defect: {en: The masonry is of felsite tuff, ru: Для кладки принят фельзитовый туф}
        remedy: {en: "Use another tuff, or another permitted stone", ru: Заменить его туфом другой разновидности или иным допускаемым камнем}
        given: {masonry_unit: tuff}
        examples:
          - {felsite_tuff: false, expect: pass}
          - {felsite_tuff: true, expect: violation}
      - id: concrete-unit-class
        title: {en: Concrete blocks are strong enough, ru: Класс бетона камней и блоков достаточен}
        cite: item c
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block]
        require: unit_class >= (if bearing_masonry then B3.5 else B2.5)
        defect: {en: "The concrete class of the stones or blocks is too low[: {actual} against a minimum of {limit}]", ru: "Класс бетона камней или блоков {actual} ниже требуемого {limit}"}
        remedy: {en: "Raise the class of the units[ to {limit}]", ru: "Повысить класс бетона изделий[ до {limit}]"}
        interpretation:
          en: Infill takes the figures of self-bearing walls.
          ru: К заполнению каркаса применены значения для самонесущих стен.
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {unit_class: B3.5, expect: pass}
          - {unit_class: B3.4, expect: violation}
          - {on: wall, self_bearing: true, unit_class: B2.5, expect: pass}
          - {on: wall, self_bearing: true, unit_class: B2.4, expect: violation}
      - id: concrete-unit-density
        title: {en: Concrete blocks are dense enough, ru: Плотность бетонных камней и блоков достаточна}
        cite: item c
        for: [building, compartment, storey, wall, pier]
        when: >-
          masonry_stated_here and masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block]
        require: unit_density >= (if bearing_masonry then 600 kg/m3 else 500 kg/m3)
        defect: {en: "The concrete stones or blocks are too light[: {actual} against a minimum of {limit}]", ru: "Плотность бетонных камней или блоков {actual} меньше требуемой {limit}"}
        remedy: {en: "Use denser units[, of at least {limit}]", ru: "Применить изделия большей плотности[, не ниже {limit}]"}
        given: {masonry_unit: cellular_concrete_block}
        examples:
          - {unit_density: 600 kg/m3, expect: pass}
          - {unit_density: 599 kg/m3, expect: violation}
          - {on: wall, self_bearing: true, unit_density: 500 kg/m3, expect: pass}
          - {on: wall, self_bearing: true, unit_density: 499 kg/m3, expect: violation}
      - id: partition-brick-grade
        title: {en: Brick in a partition or non-bearing wall is strong enough, ru: Марка кирпича перегородки или ненесущей стены достаточна}
        for: wall
        when: (partition or curtain_masonry_wall) and masonry_unit in [solid_brick, hollow_brick, ceramic_stone]
        let:
          partition: >-
            not main_wall and not infill
            and (if stated(partition_construction) then partition_construction == masonry else restated(masonry_unit, unit_grade))
        require: unit_grade >= M75
        defect: {en: "The units of the partition or non-bearing wall are of too low a grade[: {actual} against a minimum of {limit}]", ru: "Марка кирпича или камня перегородки либо ненесущей стены ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Raise the grade of the units[ to {limit}]", ru: "Повысить марку изделий[ до {limit}]"}
        given: {main_wall: false, partition_construction: masonry, masonry_unit: hollow_brick}
        examples:
          - {unit_grade: 75, expect: pass}
          - {unit_grade: 74, expect: violation}
          - {partition_construction: ~, wall.unit_grade: 74, expect: violation}
          - {main_wall: true, expect: not_applicable}
          - {structure: rc_frame, main_wall: true, exterior: true, load_bearing: false, unit_grade: 74, expect: violation}
      - id: mortar-kind
        title:
          en: The mortar is a mixed cement mortar or a special adhesive
          ru: Кладка ведётся на смешанном цементном растворе или специальном клее
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and not masonry_adhesive
        require: >-
          mortar in [cement_lime, cement_clay] or (mortar == cement and (mortar_plasticised or bond_additives))
        defect: {en: The kind of mortar is not allowed, ru: Вид кладочного раствора не отвечает требованиям}
        remedy: {en: "Specify a mixed cement mortar, cement mortar with a plasticiser or bond additive, or a masonry adhesive", ru: "Принять смешанный цементный раствор, цементный раствор с пластификатором либо добавками для сцепления или специальный клей"}
        interpretation:
          en: A cement mortar with a plasticiser or bond additives counts as mixed.
          ru: Цементный раствор с пластификатором или добавками для сцепления считается смешанным.
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: lime, expect: violation}
          - {mortar: cement, mortar_plasticised: false, bond_additives: true, expect: pass}
          - {mortar: cement, mortar_plasticised: false, bond_additives: false, expect: violation}
      - id: mortar-grade
        title: {en: The mortar is strong enough, ru: Марка раствора достаточна}
        topic: mortar-grade
        for: [building, compartment, storey, wall, pier]
        when: masonry_stated_here and not masonry_adhesive
        let:
          blocks: masonry_unit in [solid_concrete_stone, hollow_concrete_stone, cellular_concrete_block]
        require: mortar_grade >= (if laid_in_frost or blocks then M50 else M25)
        defect: {en: "The mortar grade is too low[: {actual} against a minimum of {limit}]", ru: "Марка кладочного раствора {actual} ниже требуемой {limit}"}
        remedy: {en: "Raise the mortar grade[ to {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        interpretation: {en: All concrete units count as blocks., ru: Блоками считаются все бетонные изделия.}
        given: {masonry_unit: solid_brick}
        examples:
          - {mortar_grade: 25, expect: pass, limit: 25}
          - {mortar_grade: 24, expect: violation}
          - {masonry_unit: ~, mortar_grade: 24, expect: violation}
          - {winter_masonry: true, mortar_grade: 50, expect: pass}
          - {winter_masonry: true, mortar_grade: 49, expect: violation}
          - {masonry_unit: hollow_concrete_stone, mortar_grade: 50, expect: pass}
          - {masonry_unit: hollow_concrete_stone, mortar_grade: 49, expect: violation}
          - {masonry_adhesive: true, expect: not_applicable}
      - id: curtain-wall-mortar-kind
        title: {en: "A non-bearing outer wall is laid on a cement mortar", ru: "Ненесущая наружная стена выложена на цементном растворе"}
        for: wall
        when: stated(mortar) and curtain_masonry_wall and not masonry_adhesive
        require: mortar not in [lime, clay]
        defect: {en: "The mortar of the wall has no cement", ru: "Раствор стены не содержит цемента"}
        remedy: {en: "Use a mixed cement mortar or a special adhesive", ru: "Применить смешанный цементный раствор или специальный клей"}
        given: {structure: rc_frame, masonry_stated_here: false, masonry_unit: solid_brick, exterior: true, load_bearing: false}
        examples:
          - {mortar: cement_lime, expect: pass}
          - {mortar: lime, expect: violation}
          - {expect: not_applicable}
      - id: curtain-wall-mortar-grade
        title: {en: "The mortar of a non-bearing outer wall is strong enough", ru: "Раствор ненесущей наружной стены имеет достаточную марку"}
        for: wall
        when: stated(mortar_grade) and curtain_masonry_wall and not masonry_adhesive
        require: >-
          mortar_grade >= (if laid_in_frost or masonry_unit in [solid_concrete_stone, hollow_concrete_stone,
          cellular_concrete_block] then M50 else M25)
        defect: {en: "The mortar of the wall is too weak[: {actual} against a minimum of {limit}]", ru: "Марка раствора стены ниже требуемой[: {actual} при норме не менее {limit}]"}
        remedy: {en: "Specify a stronger mortar[, at least {limit}]", ru: "Повысить марку раствора[ до {limit}]"}
        given: {structure: rc_frame, masonry_stated_here: false, masonry_unit: solid_brick, exterior: true, load_bearing: false}
        examples:
          - {mortar_grade: M25, expect: pass}
          - {mortar_grade: 24, expect: violation}
          - {mortar_grade: M50, masonry_unit: cellular_concrete_block, expect: pass}
          - {mortar_grade: 49, winter_masonry: true, expect: violation}
          - {expect: not_applicable}
