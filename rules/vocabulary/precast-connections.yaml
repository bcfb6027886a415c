# Less usual ways to connect precast floors and wall panels.
subject: {en: Connections of precast members, ru: Соединения сборных элементов, uk: З'єднання збірних елементів}
attributes:
  building:
    floors_pinned:
      type: boolean
      default: false
      inherited: true
      en: the concrete floors are pinned and form no rigid disc
      ru: железобетонные перекрытия опёрты шарнирно и не образуют жёсткого диска
      uk: залізобетонні перекриття обперто шарнірно, і вони не утворюють жорсткого диска
      help:
        en: The design does not count on them to share load between walls or frames.
        ru: В расчёте они не распределяют нагрузку между стенами или рамами.
        uk: У розрахунку вони не розподіляють навантаження між стінами чи рамами.
  compartment:
    junction_bars_coupled:
      type: boolean
      default: false
      en: the junction bars are spliced by couplers
      ru: стержни в пересечениях стен соединены муфтами
      uk: стрижні в перетинах стін з'єднано муфтами
      help:
        en: Pressed or threaded couplers, at every splice that is not welded.
        ru: Опрессованные или резьбовые муфты во всех стыках без сварки.
        uk: Обпресовані або різьбові муфти в усіх стиках без зварювання.
  floor_deck:
    bars_anchored_in_supports:
      type: boolean
      default: false
      en: the floor's bars are anchored in its supports
      ru: арматура перекрытия заанкерена в несущих конструкциях
      uk: арматуру перекриття заанкерено в несучих конструкціях
      help:
        en: In the walls, columns or beams that carry it.
        ru: В стенах, колоннах или балках, на которые оно опирается.
        uk: У стінах, колонах або балках, на які воно спирається.
