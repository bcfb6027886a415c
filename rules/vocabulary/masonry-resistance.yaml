# How far a calculation raises the resistance of masonry for seismic load.
subject: {en: Resistance of masonry, ru: Сопротивление кладки, uk: Опір мурування}
attributes:
  building:
    masonry_resistance_raised: {type: boolean, default: false, en: the calculation raises the resistance of masonry for seismic load, ru: в расчёте на сейсмическую нагрузку сопротивления кладки повышены, uk: у розрахунку на сейсмічне навантаження опори кладки підвищено}
    masonry_compression_gain: {unit: "%", en: gain in the working factor of masonry in compression, ru: повышение коэффициента условий работы кладки при сжатии, uk: підвищення коефіцієнта умов роботи кладки при стиску}
    masonry_bond_gain: {unit: "%", en: gain in the working factor of masonry where bond governs, ru: повышение коэффициента условий работы кладки по сцеплению, uk: підвищення коефіцієнта умов роботи кладки за зчепленням}
    masonry_joint_gain: {unit: "%", en: gain in design resistance for failure along the joints, ru: повышение расчётных сопротивлений при разрушении по швам, uk: підвищення розрахункових опорів при руйнуванні по швах}
    masonry_unit_gain: {unit: "%", en: gain in design resistance for failure through the units, ru: повышение расчётных сопротивлений при разрушении по камню, uk: підвищення розрахункових опорів при руйнуванні по каменю}
    mortar_cement_grade: {type: grade, en: grade of the cement in the mortar, ru: марка цемента в растворе, uk: марка цементу в розчині}
