# The site is the root: every other element stands under it.
subject: {en: The site, ru: Площадка, uk: Майданчик}
kinds:
  site: {en: site, ru: площадка, uk: майданчик}
attributes:
  site:
    seismicity: {type: integer, min: 1, max: 12, en: site seismicity, ru: сейсмичность площадки, uk: сейсмічність майданчика}
    locality: {type: text, en: locality, ru: населённый пункт, uk: населений пункт}
    region:
      type: text
      en: region
      ru: регион
      uk: регіон
      help:
        en: Needed when several places bear the name. `seismonorm site NAME` lists them.
        ru: Нужен, если пунктов с таким названием несколько. Их покажет `seismonorm site ИМЯ`.
        uk: Потрібен, якщо пунктів із такою назвою кілька. Їх покаже `seismonorm site НАЗВА`.
    soil_category:
      type: choice
      en: seismic soil category
      ru: категория грунта по сейсмическим свойствам
      uk: категорія ґрунту за сейсмічними властивостями
      choices:
        I: {en: I, ru: I, uk: I, also: ["1"]}
        II: {en: II, ru: II, uk: II, also: ["2"]}
        III: {en: III, ru: III, uk: III, also: ["3"]}
        IV: {en: IV, ru: IV, uk: IV, also: ["4"]}
    settlement_type:
      type: choice
      en: type of settlement
      ru: тип населённого пункта
      uk: тип населеного пункту
      choices:
        urban: {en: city or town, ru: город или посёлок, uk: місто або селище}
        rural: {en: rural, ru: сельский, uk: сільський}
    covers_construction:
      type: boolean
      default: false
      en: the audit covers site work
      ru: проверка охватывает производство работ
      uk: перевірка охоплює виконання робіт
