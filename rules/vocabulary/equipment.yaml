# Equipment fixed to a building.
subject: {en: Equipment, ru: Оборудование, uk: Обладнання}
attributes:
  appendage:
    placing_specified: {type: boolean, en: the design sets out where the equipment stands and how it is kept safe, ru: размещение оборудования и меры безопасности заданы в проекте, uk: розміщення обладнання й заходи безпеки задано в проєкті}
    tall_or_heavy: {type: boolean, en: tall or heavy, ru: высокое или тяжёлое, uk: високе або важке}
    fixing_verified: {type: boolean, en: the fixing of the equipment is verified by calculation or test, ru: крепление оборудования проверено расчётом или испытанием, uk: кріплення обладнання перевірено розрахунком або випробуванням}
    forces_on_structure_included: {type: boolean, en: the structure is designed for the seismic forces from the equipment, ru: сейсмические усилия от оборудования учтены в несущих конструкциях, uk: сейсмічні зусилля від обладнання враховано в несучих конструкціях}
