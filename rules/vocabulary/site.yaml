# The site is the root: every other element stands under it.
subject: {en: The site, ru: Площадка, uk: Майданчик}
kinds:
  site: {en: site, ru: площадка, uk: майданчик}
attributes:
  site:
    seismicity: {type: integer, min: 1, max: 12, en: site seismicity, ru: сейсмичность площадки, uk: сейсмічність майданчика,
      help: {en: "The intensity from the survey report, with the soil allowed for. Or give the locality and soil.", ru: "Балл из отчёта об изысканиях, с учётом грунтов. Вместо него можно указать населённый пункт и грунты.", uk: "Бал зі звіту про вишукування, з урахуванням ґрунтів. Замість нього можна вказати населений пункт і ґрунти."}}
    locality: {type: text, en: locality, ru: населённый пункт, uk: населений пункт,
      help: {en: "The name of the town or village, to look up its intensity in the norm's list.", ru: "Название города или села, чтобы найти его балл в списке норм.", uk: "Назва міста або села, щоб знайти його бал у списку норм."}}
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
      help: {en: Take it from the ground survey report; the descriptions in the list are only a guide., ru: Возьмите из отчёта об инженерно-геологических изысканиях; описания в списке лишь ориентир., uk: Візьміть зі звіту про інженерно-геологічні вишукування; описи в списку — лише орієнтир.}
      choices:
        I: {en: I (rock), ru: I (скальные), uk: I (скельні), also: ["1"]}
        II: {en: II (dense), ru: II (плотные), uk: II (щільні), also: ["2"]}
        III: {en: III (loose or saturated), ru: III (рыхлые или обводнённые), uk: III (пухкі або обводнені), also: ["3"]}
        IV: {en: IV (liquefiable), ru: IV (разжижаемые), uk: IV (розріджувані), also: ["4"]}
    settlement_type:
      type: choice
      en: type of settlement
      ru: тип населённого пункта
      uk: тип населеного пункту
      help: {en: By its administrative status., ru: По его административному статусу., uk: За його адміністративним статусом.}
      choices:
        urban: {en: city or town, ru: город или посёлок, uk: місто або селище}
        rural: {en: rural, ru: сельский, uk: сільський}
    covers_construction:
      type: boolean
      default: false
      en: the audit covers site work
      ru: проверка охватывает производство работ
      uk: перевірка охоплює виконання робіт
      help: {en: "If left out, it follows from any stated fact of site work. State no to check the design alone.", ru: "Если не указано, следует из любых сведений о производстве работ. Укажите «нет», чтобы проверить только проект.", uk: "Якщо не вказано, випливає з будь-яких відомостей про виконання робіт. Вкажіть «ні», щоб перевірити лише проєкт."}
