format: 1
title: {object: Жилой дом, code: 12-КР, reviewer: Reviewer, date: "2026-01-02"}
wordings:
  guide-2030/thick: {defect: Стена тонка, sheet: "7"}
remarks:
  r1: {defect: Нет разреза, element: thin}
decisions:
  - {norm: guide-2030, clause: "1", rule: thick, element: thin, outcome: accepted, by: Reviewer, date: "2026-01-02", reason: Seen, basis: "197dde98ab681d61b91f"}
  - {norm: guide-2030, clause: "1", rule: tied, element: thin, outcome: met, by: Reviewer, date: "2026-01-02", reason: Seen, basis: "f16e8d7a32ae17fcd807"}
