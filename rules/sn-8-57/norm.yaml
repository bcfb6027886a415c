format: 1
vocabulary: 2
id: sn-8-57
designation: СН 8-57
needs_parts: design_seismicity >= 7
language: ru
title:
  en: Norms for construction in seismic regions (USSR)
  ru: Нормы строительства в сейсмических районах (СССР)
  uk: Норми будівництва в сейсмічних районах (СРСР)
edition: {en: "1957, second printing", ru: "1957, второй тираж", uk: "1957, другий наклад"}
standing:
  en: Historical and no longer in force. It shows what a building of its time was designed to.
  ru: Исторический документ, не действует. Показывает, по каким правилам проектировали в то время.
  uk: Історичний документ, нечинний. Показує, за якими правилами проєктували в той час.
