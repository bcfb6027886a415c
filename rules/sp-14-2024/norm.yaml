format: 1
vocabulary: 2
id: sp-14-2024
amends: sp-14
designation: СП 14.13330.2018 с изм. 2–4
title:
  en: Construction in seismic regions, as amended (Russia)
  ru: Строительство в сейсмических районах, с изменениями (Россия)
  uk: Будівництво в сейсмічних районах, зі змінами (Росія)
dated: 2024-09-19
edition: {en: "2024 edition, with amendments 2 to 4", ru: редакция 2024 г., uk: редакція 2024 р.}
amendments:
  "2": {date: 2022-01-31, title: {en: order 59/пр, ru: приказ № 59/пр, uk: наказ № 59/пр}}
  "3": {date: 2022-05-31, title: {en: order 434/пр, ru: приказ № 434/пр, uk: наказ № 434/пр}}
  "4": {date: 2024-09-19, title: {en: order 632/пр, ru: приказ № 632/пр, uk: наказ № 632/пр}}
standing:
  en: The code that Russian projects are reviewed against, in force in this form from 20 October 2024.
  ru: Норма, по которой проходят экспертизу в России; в этом виде действует с 20 октября 2024 г.
  uk: Норма, за якою проходять експертизу в Росії; у цьому вигляді чинна з 20 жовтня 2024 р.
not_encoded:
  - {part: "2", title: {en: Normative references, ru: Нормативные ссылки}}
  - {part: "3", title: {en: Terms and abbreviations, ru: Термины и сокращения}}
  - {part: ОСР-2015, title: {en: "The maps of appendix А; its list of settlements is encoded", ru: "Карты приложения А; список населённых пунктов внесён"}}
