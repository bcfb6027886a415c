when: design_seismicity >= 7
given: {design_seismicity: 7}
clauses:
  - clause: "106"
    title: {en: Where masonry vaults may stand, ru: Где допускаются каменные своды}
    rules:
      - id: roof-vault-described
        title: {en: The vault of a vaulted roof is described, ru: Свод сводчатого покрытия описан}
        for: compartment
        when: any(stated(r.framing) and r.framing == vaulted for r in listed(roofs))
        require: if any(v.position != over_basement for v in vaults) then true else not_stated
        given: {roofs: [{framing: vaulted}]}
        examples:
          - {vaults: [{position: higher}], expect: pass}
          - {vaults: [{position: over_basement}], expect: unknown}
          - {vaults: [], expect: review}
          - {roofs: [{framing: rafters}], expect: not_applicable}
          - {design_seismicity: 6, expect: not_applicable}
