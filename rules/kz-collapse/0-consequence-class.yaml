clauses:
  - clause: "intro"
    title: {en: Consequence classes, ru: Классы последствий}
    rules:
      - id: significant-consequences
        title: {en: failure would have significant consequences, ru: последствия отказа значительные}
        cite: table 1, row CC3 and note 3
        for: building
        derive: significant_consequences
        value: >-
          permanent_occupants > 300 or occasional_occupants > 1000 or people_at_risk_outside > 50000
          or loss_in_minimum_wages > 150000 or heritage_at_risk == national or networks_at_risk == national
          or any(c.height > 100 m for c in compartments)
        given: {permanent_occupants: 300, occasional_occupants: 1000, people_at_risk_outside: 50000, loss_in_minimum_wages: 150000, complete: all}
        examples:
          - {compartments: [{height: 100 m}], heritage_at_risk: local, networks_at_risk: local, expect: false}
          - {compartments: [{height: 30 m}, {height: 100.1 m}], expect: true}
          - {compartments: [{height: 30 m}], expect: false}
          - {permanent_occupants: 301, expect: true}
          - {occasional_occupants: 1001, expect: true}
          - {people_at_risk_outside: 50001, expect: true}
          - {loss_in_minimum_wages: 150001, expect: true}
          - {heritage_at_risk: national, expect: true}
          - {networks_at_risk: national, expect: true}
          - {permanent_occupants: ~, expect: unknown}
      - id: medium-consequences
        title: {en: failure would have medium consequences or worse, ru: последствия отказа средние или тяжелее}
        cite: table 1, row CC2 and note 3
        for: building
        derive: medium_consequences
        value: >-
          permanent_occupants >= 20 or occasional_occupants >= 50 or people_at_risk_outside >= 100
          or loss_in_minimum_wages >= 2000 or heritage_at_risk != none or networks_at_risk != none
          or any(c.height >= 73.5 m for c in compartments)
        interpretation:
          en: Rows CC1 and CC2 share their boundary figures. A value on the boundary takes CC2.
          ru: Границы строк СС1 и СС2 совпадают. Граничное значение отнесено к СС2.
        given: {permanent_occupants: 19, occasional_occupants: 49, people_at_risk_outside: 99, loss_in_minimum_wages: 1999, complete: all}
        examples:
          - {compartments: [{height: 73.4 m}], expect: false}
          - {compartments: [{height: 73.5 m}], expect: true}
          - {permanent_occupants: 20, expect: true}
          - {occasional_occupants: 50, expect: true}
          - {people_at_risk_outside: 100, expect: true}
          - {loss_in_minimum_wages: 2000, expect: true}
          - {heritage_at_risk: local, expect: true}
          - {networks_at_risk: local, expect: true}
      - id: consequence-class
        title: {en: consequence class, ru: класс последствий}
        cite: table 1, note 1
        for: building
        derive: consequence_class
        value: if significant_consequences then CC3 else if medium_consequences then CC2 else CC1
        choices:
          CC1: {en: CC1, ru: СС1, uk: СС1}
          CC2: {en: CC2, ru: СС2, uk: СС2}
          CC3: {en: CC3, ru: СС3, uk: СС3}
        examples:
          - {significant_consequences: true, expect: CC3}
          - {significant_consequences: false, medium_consequences: true, expect: CC2}
          - {significant_consequences: false, medium_consequences: false, expect: CC1}
          - {medium_consequences: true, expect: unknown}
      - id: class-for-significant-consequences
        title: {en: Significant consequences are given class CC3, ru: При значительных последствиях назначен класс СС3}
        cite: table 1
        for: building
        when: consequence_class == CC3
        require: design_consequence_class == CC3
        examples:
          - {consequence_class: CC3, design_consequence_class: CC3, expect: pass}
          - {consequence_class: CC3, design_consequence_class: CC2, expect: violation}
          - {consequence_class: CC2, design_consequence_class: CC2, expect: not_applicable}
      - id: class-for-medium-consequences
        title: {en: Medium consequences are given class CC2 or higher, ru: При средних последствиях назначен класс не ниже СС2}
        cite: table 1
        for: building
        when: medium_consequences or consequence_class != CC1
        require: design_consequence_class != CC1
        examples:
          - {medium_consequences: true, design_consequence_class: CC2, expect: pass}
          - {medium_consequences: true, design_consequence_class: CC1, expect: violation}
          - {consequence_class: CC2, design_consequence_class: CC1, expect: violation}
          - {medium_consequences: false, significant_consequences: false, design_consequence_class: CC1, expect: not_applicable}
      - id: member-categories
        title: {en: The design states the responsibility categories of members, ru: В проекте указаны категории ответственности конструкций}
        cite: paragraph after the categories
        for: building
        require: member_categories_stated
        examples:
          - {member_categories_stated: true, expect: pass}
          - {member_categories_stated: false, expect: violation}
