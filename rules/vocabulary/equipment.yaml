# Equipment fixed to a building.
subject: {en: Equipment, ru: Оборудование, uk: Обладнання}
attributes:
  appendage:
    placing_specified: {type: boolean, en: the design sets out where the equipment stands and how it is kept safe, ru: размещение оборудования и меры безопасности заданы в проекте, uk: розміщення обладнання й заходи безпеки задано в проєкті,
      help: {en: The drawings show where it stands and how it is kept from sliding and overturning., ru: "На чертежах показано, где оно стоит и как защищено от сдвига и опрокидывания.", uk: "На кресленнях показано, де воно стоїть і як захищене від зсуву й перекидання."}}
    tall_or_heavy: {type: boolean, en: tall or heavy, ru: высокое или тяжёлое, uk: високе або важке,
      help: {en: Yes if its fall or shift could hurt people or damage the structure., ru: "Да, если его падение или сдвиг опасны для людей или конструкций.", uk: "Так, якщо його падіння або зсув небезпечні для людей чи конструкцій."}}
    fixing_verified: {type: boolean, en: the fixing of the equipment is verified by calculation or test, ru: крепление оборудования проверено расчётом или испытанием, uk: кріплення обладнання перевірено розрахунком або випробуванням,
      help: {en: Yes if the calculation or test report is submitted and covers seismic load., ru: "Да, если представлен расчёт или протокол испытаний на сейсмическую нагрузку.", uk: "Так, якщо подано розрахунок або протокол випробувань на сейсмічне навантаження."}}
    forces_on_structure_included: {type: boolean, en: the structure is designed for the seismic forces from the equipment, ru: сейсмические усилия от оборудования учтены в несущих конструкциях, uk: сейсмічні зусилля від обладнання враховано в несучих конструкціях,
      help: {en: "The floor or wall that holds it is checked for its inertia forces, not only its weight.", ru: "Перекрытие или стена под ним проверены на инерционные силы, а не только на вес.", uk: "Перекриття або стіну під ним перевірено на інерційні сили, а не лише на вагу."}}
