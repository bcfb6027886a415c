- clause: "6.17.3"
  amendment: 2
  change:
    en: The factors stay, though 6.17.13, which compared the factored values with capacity, is deleted.
    ru: Коэффициенты сохранены, хотя 6.17.13, сравнивавший полученные значения с несущей способностью, исключён.
  replace:
    isolators-described:
      more_examples:
        - {design_seismicity: 6, expect: not_applicable}
    isolator-displacement: &kept
      interpretation:
        en: The factors give the devices their reliability only if the factored values are within capacity, so this check outlives 6.17.13.
        ru: Коэффициенты повышают надёжность устройств, только если полученные значения не выше несущей способности, поэтому проверка сохранена и без 6.17.13.
    isolator-vertical-force: *kept
- clause: "6.17.4"
  amendment: 2
  change:
    en: The text is the same. Access to the devices and their replacement are checked here, now that 6.17.1 and 6.17.34 are deleted.
    ru: Текст прежний. Доступ к устройствам и их замена проверяются здесь, так как 6.17.1 и 6.17.34 исключены.
  when: design_seismicity >= 7
  given: {design_seismicity: 7}
  rules:
    - id: isolators-serviceable
      title: {en: The devices can be reached and replaced, ru: Устройства доступны и заменяемы}
      for: isolation_system
      require: accessible and replaceable
      defect: {en: "The isolation devices cannot all be inspected, replaced and re-centred", ru: "Не обеспечены осмотр, замена и центрирование всех устройств сейсмоизоляции"}
      remedy: {en: "Provide access, working room and jacking points", ru: "Предусмотреть проходы, рабочее пространство и места установки домкратов"}
      examples:
        - {accessible: true, replaceable: true, expect: pass}
        - {accessible: false, expect: violation}
        - {replaceable: false, expect: violation}
        - {design_seismicity: 6, expect: not_applicable}
- clause: "6.17.28"
  amendment: 2
  change: {en: Three standards for the devices are now named., ru: Названы три стандарта на устройства.}
  informative:
    en: Isolators, dampers, wind restraints and displacement limiters may be used alone or together. They are designed to ГОСТ Р 57364, ГОСТ Р 57353 and ГОСТ Р 57354.
    ru: Изоляторы, демпферы, ветровые связи и ограничители перемещений применяют по отдельности или вместе. Их проектируют с учётом ГОСТ Р 57364, ГОСТ Р 57353 и ГОСТ Р 57354.
- clause: "6.17.1"
  amendment: 2
  deleted:
    en: Deleted. It listed what an isolation system must achieve.
    ru: Исключён. Перечислял, что должна обеспечивать система сейсмоизоляции.
- clause: "6.17.2"
  amendment: 2
  deleted:
    en: Deleted. It allowed passive systems of one or more types.
    ru: Исключён. Допускал пассивные системы одного или нескольких типов.
- clause: "6.17.5"
  amendment: 2
  deleted:
    en: Deleted. It required devices to be fixed above and below.
    ru: Исключён. Требовал закреплять устройства сверху и снизу.
- clause: "6.17.6"
  amendment: 2
  deleted:
    en: Deleted. It referred the foundations to the foundation codes.
    ru: Исключён. Отсылал к нормам на основания и фундаменты.
- clause: "6.17.7"
  amendment: 2
  deleted:
    en: Deleted. It set the kinds of foundation under isolators.
    ru: Исключён. Устанавливал типы фундаментов под изоляторами.
- clause: "6.17.8"
  amendment: 2
  deleted:
    en: Deleted. It required stiff members above and below the layer.
    ru: Исключён. Требовал жёстких конструкций выше и ниже изолирующего слоя.
- clause: "6.17.10"
  amendment: 2
  deleted:
    en: Deleted. It required the foundation to be calculated for the real reactions.
    ru: Исключён. Требовал расчёта фундамента на фактические реакции.
- clause: "6.17.11"
  amendment: 2
  deleted:
    en: Deleted. It required non-structural members to do no harm.
    ru: Исключён. Требовал безопасного поведения ненесущих элементов.
- clause: "6.17.13"
  amendment: 2
  deleted:
    en: Deleted. It held devices to their rated capacity; that check now stands under 6.17.3.
    ru: Исключён. Требовал не превышать несущую способность устройств; эта проверка перенесена в 6.17.3.
- clause: "6.17.17"
  amendment: 2
  deleted:
    en: Deleted. It required floors stiff in their plane.
    ru: Исключён. Требовал жёстких в своей плоскости перекрытий.
- clause: "6.17.18"
  amendment: 2
  deleted:
    en: Deleted. It limited the elongation of the plan.
    ru: Исключён. Ограничивал вытянутость в плане.
- clause: "6.17.19"
  amendment: 2
  deleted:
    en: Deleted. It limited the eccentricity and the torsional radius.
    ru: Исключён. Ограничивал эксцентриситет и радиус кручения.
- clause: "6.17.20"
  amendment: 2
  deleted:
    en: Deleted. It limited setbacks over the height.
    ru: Исключён. Ограничивал уступы по высоте.
- clause: "6.17.21"
  amendment: 2
  deleted:
    en: Deleted. It required appendages to be calculated.
    ru: Исключён. Требовал расчёта выступающих ненесущих частей.
- clause: "6.17.24"
  amendment: 2
  deleted:
    en: Deleted. It set the fire resistance of the system.
    ru: Исключён. Устанавливал огнестойкость системы.
- clause: "6.17.26"
  amendment: 2
  deleted:
    en: Deleted. It placed the layer on the foundation.
    ru: Исключён. Размещал изолирующий слой над фундаментом.
- clause: "6.17.27"
  amendment: 2
  deleted:
    en: Deleted. It required a rigid grid of beams over the isolators.
    ru: Исключён. Требовал жёсткой системы балок над изоляторами.
- clause: "6.17.32"
  amendment: 2
  deleted:
    en: Deleted. It placed wind restraints round the perimeter.
    ru: Исключён. Размещал ветровые связи по периметру.
- clause: "6.17.33"
  amendment: 2
  deleted:
    en: Deleted. It required the connections of devices to resist their forces.
    ru: Исключён. Требовал прочных соединений устройств.
- clause: "6.17.34"
  amendment: 2
  deleted:
    en: Deleted. It required access to every device.
    ru: Исключён. Требовал доступа ко всем устройствам.
