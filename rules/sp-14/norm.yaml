format: 1
vocabulary: 2
id: sp-14
designation: СП 14.13330.2018
needs_parts: design_seismicity >= 7
language: ru
title:
  en: Construction in seismic regions (Russia)
  ru: Строительство в сейсмических районах (Россия)
  uk: Будівництво в сейсмічних районах (Росія)
dated: 2018-05-24
edition: {en: "2018, original text", ru: "2018, первоначальная редакция", uk: "2018, первісна редакція"}
standing:
  en: The code that Russian projects are reviewed against, WITHOUT its later amendments. Only sections 4 to 6 are encoded. For a present-day project use sp-14-2024.
  ru: Норма, по которой проходят экспертизу в России, БЕЗ последующих изменений. Внесены только разделы 4–6. Для нового проекта применяйте sp-14-2024.
  uk: Норма, за якою проходять експертизу в Росії, БЕЗ пізніших змін. Внесено лише розділи 4–6. Для нового проєкту застосовуйте sp-14-2024.
not_encoded:
  - {part: "2", title: {en: Normative references, ru: Нормативные ссылки}}
  - {part: "3", title: {en: Terms and abbreviations, ru: Термины и сокращения}}
  - {part: "7", title: {en: Transport structures, ru: Транспортные сооружения}}
  - {part: "8", title: {en: Hydraulic structures, ru: Гидротехнические сооружения}}
  - {part: "9", title: {en: Fire safety, ru: Противопожарные мероприятия}}
  - {part: "А", title: {en: "Appendix: ОСР-2015 zoning and its list of settlements", ru: "Приложение: районирование ОСР-2015 и список населённых пунктов"}}
  - {part: "Б", title: {en: "Appendix: symbols", ru: "Приложение: обозначения"}}
  - {part: "В", title: {en: "Appendix: isolating devices", ru: "Приложение: сейсмоизолирующие элементы"}}
  - {part: "Г", title: {en: "Appendix: time-history analysis for the control earthquake", ru: "Приложение: расчёт на контрольное землетрясение во временной области"}}
