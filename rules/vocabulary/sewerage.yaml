# A sewerage system and its works. Pipelines are in pipelines.yaml.
subject: {en: Sewerage, ru: Канализация, uk: Каналізація}
kinds:
  sewerage: {in: site, list: sewerage_systems, en: sewerage system, ru: система канализации, uk: система каналізації}
  sewage_plant: {in: sewerage, list: plants, en: sewage treatment plant or pumping station, ru: очистное сооружение или насосная станция канализации, uk: очисна споруда або насосна станція каналізації}
attributes:
  sewerage:
    decentralised: {type: boolean, en: the works are decentralised, ru: сооружения размещены децентрализованно, uk: споруди розміщено децентралізовано}
    decentralising_costly: {type: boolean, default: false, en: decentralising would be much harder and dearer, ru: децентрализация значительно сложнее и дороже, uk: децентралізація значно складніша й дорожча}
    natural_treatment: {type: boolean, en: uses natural treatment, ru: применена естественная очистка, uk: застосовано природне очищення}
    natural_treatment_feasible: {type: boolean, en: local conditions suit natural treatment, ru: местные условия подходят для естественной очистки, uk: місцеві умови придатні для природного очищення}
    transfer_lines: {type: boolean, en: lines can pass sewage to a neighbouring part of the network, ru: есть перепускные линии между участками сети, uk: є перепускні лінії між ділянками мережі}
    collector_emergency_outlets: {type: boolean, en: collectors have emergency outlets, ru: коллекторы имеют аварийные выпуски, uk: колектори мають аварійні випуски}
    raw_discharge_allowed: {type: boolean, en: raw sewage may be discharged in an emergency, ru: аварийный сброс неочищенных стоков допустим, uk: аварійне скидання неочищених стоків допустиме}
    emergency_disinfection: {type: boolean, en: emergency discharges can be chlorinated or neutralised, ru: есть обезвреживание аварийных сбросов, uk: є знешкодження аварійних скидів}
    mobile_pump: {type: boolean, en: a mobile pump can move sewage to the next manhole, ru: есть передвижная установка для перекачки стоков, uk: є пересувна установка для перекачування стоків}
    surface_drainage: {type: boolean, en: surface water and spills are led away from basements and foundations, ru: поверхностные воды и разливы отводятся от подвалов и фундаментов, uk: поверхневі води й розливи відводяться від підвалів і фундаментів}
  sewage_plant:
    purpose:
      type: choice
      en: purpose
      ru: назначение
      uk: призначення
      choices:
        treatment: {en: treatment, ru: очистное сооружение, uk: очисна споруда}
        pumping: {en: pumping, ru: насосная станция, uk: насосна станція}
    sectioned: {type: boolean, en: process units are divided into sections, ru: технологические элементы разделены на секции, uk: технологічні елементи поділено на секції}
    emergency_outlet: {type: boolean, en: has an emergency outlet, ru: есть аварийный выпуск, uk: є аварійний випуск}
    bypass: {type: boolean, en: has a bypass line, ru: есть обводная линия, uk: є обвідна лінія}
