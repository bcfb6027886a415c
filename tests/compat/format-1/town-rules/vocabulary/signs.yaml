kinds:
  signboard: {in: wall, list: signboards, en: signboard, ru: вывеска, uk: вивіска}
attributes:
  building:
    listed_facade: {type: boolean, default: false, inherited: true, en: listed facade, ru: охраняемый фасад}
  pier:
    chase_depth: {unit: mm, sign: non_negative, en: depth of a chase, ru: глубина штрабы}
  signboard:
    mass: {unit: kg, en: mass, ru: масса}
    anchors: {type: bars, en: anchors, ru: анкеры}
    fixed_to: {type: reference, to: pier, en: fixed to, ru: закреплена на}
    mounting:
      type: choice
      en: mounting
      ru: крепление
      choices:
        flat: {en: flat, ru: вдоль стены}
        projecting: {en: projecting, ru: консольное}
