clauses:
  - clause: "6"
    title: {en: Mechanisms in panel buildings, ru: Механизмы обрушения панельных зданий}
    rules:
      - id: panel-mechanism-1
        title: {en: The mechanism of type I is checked, ru: Проверен механизм I типа}
        cite: figure 6.1
        for: damage_scenario
        when: >-
          structure == large_panel and removes_support and method == kinematic
          and (wall_has_openings or not compartment.platform_joints)
        require: any(m.motion == translation for m in mechanisms)
        interpretation:
          en: The section is applied to every panel building, since section 7 builds on it.
          ru: Раздел применён ко всем панельным зданиям, так как раздел 7 опирается на него.
        given: {structure: large_panel, removes_support: true, method: kinematic, wall_has_openings: true, complete: all}
        examples:
          - {mechanisms: [{motion: translation}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {wall_has_openings: false, compartment.platform_joints: true, expect: not_applicable}
          - {wall_has_openings: false, compartment.platform_joints: false, expect: violation}
      - id: panel-mechanism-2
        title: {en: The mechanism of type II is checked, ru: Проверен механизм II типа}
        cite: figure 6.2
        for: damage_scenario
        when: structure == large_panel and removes_support and method == kinematic
        require: any(m.motion == rotation for m in mechanisms)
        given: {structure: large_panel, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: rotation}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: panel-mechanism-3
        title: {en: The mechanism of type III is checked, ru: Проверен механизм III типа}
        cite: figure 6.3
        for: damage_scenario
        when: structure == large_panel and removes_support and method == kinematic
        require: any(m.motion == floor_only for m in mechanisms)
        given: {structure: large_panel, removes_support: true, method: kinematic, complete: all}
        examples:
          - {mechanisms: [{motion: floor_only}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: panel-mechanism-4
        title: {en: The mechanism of type IV is checked, ru: Проверен механизм IV типа}
        cite: figure 6.4
        for: damage_scenario
        when: structure == large_panel and removes_support and method == kinematic and wall_has_openings
        require: any(m.motion == one_storey for m in mechanisms)
        given: {structure: large_panel, removes_support: true, method: kinematic, wall_has_openings: true, complete: all}
        examples:
          - {mechanisms: [{motion: one_storey}], expect: pass}
          - {mechanisms: [{motion: other}], expect: violation}
          - {method: elastic, expect: not_applicable}
          - {removes_support: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
          - {wall_has_openings: false, expect: not_applicable}
      - id: slab-hangers
        title: {en: One-way slabs hang from the wall above, ru: Балочные плиты подвешены к вышележащей стене}
        cite: paragraph after figure 6.3
        for: compartment
        when: structure == large_panel and one_way_slabs
        require: slab_hanger_force >= slab_support_reaction
        interpretation:
          en: Read as saying that one-way slabs never meet formula 2.2 alone, so they always need these ties.
          ru: Понято так, что балочные плиты сами условию 2.2 не отвечают, поэтому связи нужны всегда.
        given: {structure: large_panel, one_way_slabs: true, slab_support_reaction: 30 kN}
        examples:
          - {slab_hanger_force: 30 kN, expect: pass}
          - {slab_hanger_force: 29.9 kN, expect: violation}
          - {one_way_slabs: false, expect: not_applicable}
          - {structure: masonry, expect: not_applicable}
      - id: chain-analysed
        title: {en: A hanging floor is analysed in its deformed shape, ru: Висячая система рассчитана по деформированной схеме}
        cite: figure 6.5
        for: damage_scenario
        when: structure == large_panel and catenary_action
        require: any(m.motion == catenary for m in mechanisms)
        given: {structure: large_panel, catenary_action: true, complete: all}
        examples:
          - {mechanisms: [{motion: catenary}], expect: pass}
          - {mechanisms: [{motion: translation}], expect: violation}
          - {catenary_action: false, expect: not_applicable}
      - id: chain-ductile-link
        title: {en: A hanging floor has a very ductile link, ru: В висячей системе есть очень пластичное звено}
        cite: paragraph after figure 6.5
        for: damage_scenario
        when: structure == large_panel and catenary_action
        given: {structure: large_panel, catenary_action: true}
        require: chain_has_ductile_link
        examples:
          - {chain_has_ductile_link: true, expect: pass}
          - {chain_has_ductile_link: false, expect: violation}
          - {catenary_action: false, expect: not_applicable}
      - id: chain-one-slab-stretches
        title: {en: Only one slab of the chain is taken at full elongation, ru: Предельное удлинение учтено лишь в одной плите}
        cite: last paragraph but one
        for: damage_scenario
        when: structure == large_panel and catenary_action
        require: stretching_slab_count <= 1
        given: {structure: large_panel, catenary_action: true}
        examples:
          - {stretching_slab_count: 1, expect: pass}
          - {stretching_slab_count: 2, expect: violation}
          - {catenary_action: false, expect: not_applicable}
      - id: chain-tested
        title: {en: The elongation of a hanging floor is found by test, ru: Удлинение висячей системы определено испытанием}
        cite: last paragraph
        for: damage_scenario
        when: structure == large_panel and catenary_action
        force: recommended
        given: {structure: large_panel, catenary_action: true}
        require: chain_tested
        examples:
          - {chain_tested: true, expect: pass}
          - {chain_tested: false, expect: advisory}
          - {catenary_action: false, expect: not_applicable}
      - id: tension-tie-on-one-side
        title: {en: A long wall can hold the tension ties counted on, ru: Продольная стена выдерживает учтённые растянутые связи}
        cite: paragraph after figure 6.2
        for: compartment
        when: structure == large_panel and any(m.motion == rotation for m in listed(mechanisms))
        review:
          en: Where a tension tie to a long wall is counted and the cross wall meets it from one side only, was that wall checked for bending out of its plane?
          ru: Если учтена растянутая связь с продольной стеной, к которой поперечная примыкает с одной стороны, проверена ли эта стена на изгиб из плоскости?
        given: {structure: large_panel}
        examples:
          - {damage_scenarios: [{mechanisms: [{motion: rotation}]}], expect: review}
          - {damage_scenarios: [{mechanisms: [{motion: translation}]}], expect: not_applicable}
