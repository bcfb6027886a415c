format: 1
decisions:
  - norm: town-rules
    clause: "2"
    rule: sign-look
    element: S1
    outcome: met
    by: Reviewer
    date: "2024-05-01"
    reason: "Анкеры стоят в швах кладки"
    basis: 8320624ba1c55e53a895
  - norm: town-rules
    clause: "1"
    rule: chase
    element: P2
    outcome: accepted
    by: Reviewer
    date: "2024-05-01"
    reason: "One millimetre over"
    basis: 8d108fa318f4119fc8dc
