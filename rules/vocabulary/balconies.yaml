# What projects from a building: balconies, bay windows, loggias, porticoes and terraces.
subject: {en: "Balconies, bay windows and loggias", ru: "Балконы, эркеры и лоджии", uk: "Балкони, еркери та лоджії"}
kinds:
  bay_window: {in: storey, list: bay_windows, en: bay window, ru: эркер, uk: еркер}
  loggia: {in: storey, list: loggias, en: loggia, ru: лоджия, uk: лоджія}
  portico: {in: compartment, list: porticoes, en: portico or colonnade, ru: портик или колоннада, uk: портик або колонада}
  terrace: {in: compartment, list: terraces, en: terrace, ru: терраса, uk: тераса}
attributes:
  balcony:
    continues_floor: &continues {type: boolean, default: false, en: its slab or beams continue those of the floor, ru: плита или балки являются продолжением перекрытия, uk: плита або балки є продовженням перекриття,
      help: {en: Yes for a cantilever of the floor itself; no for a separate slab built into the wall., ru: "Да для консоли самого перекрытия; нет для отдельной плиты, заделанной в стену.", uk: "Так для консолі самого перекриття; ні для окремої плити, закладеної в стіну."}}
    tied_to_floor: &tied {type: boolean, en: its slab or beams are tied to the floor or belts, ru: плита или балки связаны с перекрытием или поясами, uk: плиту або балки зв'язано з перекриттям або поясами,
      help: {en: "By starter bars, anchors or welded inserts; simply resting on the wall is no tie.", ru: "Выпусками, анкерами или сваркой закладных; простое опирание связью не считается.", uk: "Випусками, анкерами або зварюванням закладних; просте обпирання не є зв'язком."}}
    ties_welded: {type: boolean, en: the ties are welded embedded plates, ru: связи выполнены сваркой закладных деталей, uk: зв'язки виконано зварюванням закладних деталей}
    clamped_through_wall: {type: boolean, default: false, en: clamped at the belt through the whole wall, ru: защемлён в уровне пояса на всю толщину стены, uk: защемлений на рівні пояса на всю товщину стіни,
      help: {en: "See the section through the balcony: its slab or beams pass right through the wall.", ru: "По разрезу балкона: плита или балки проходят сквозь всю стену.", uk: "За розрізом балкона: плита або балки проходять крізь усю стіну."}}
  bay_window:
    projection: &projection {unit: m, sign: non_negative, en: projection of its walls and slab, ru: вынос стен и плиты, uk: винос стін і плити,
      help: {en: From the outer face of the main wall to the farthest edge., ru: От наружной грани основной стены до самого дальнего края., uk: Від зовнішньої грані основної стіни до найдальшого краю.}}
    tied_to_floor: *tied
    opening_framed: {type: boolean, en: the opening behind it has a reinforced concrete frame, ru: проём в стене усилен железобетонной рамой, uk: проріз у стіні підсилено залізобетонною рамою,
      help: {en: The opening in the main wall behind the bay has concrete posts and a beam., ru: Проём в основной стене за эркером обрамлён стойками и ригелем., uk: Проріз в основній стіні за еркером обрамлено стояками й ригелем.}}
    walls_tied: {type: boolean, en: steel ties join its walls to the main walls, ru: стены связаны с основными металлическими связями, uk: стіни з'єднано з основними металевими в'язями,
      help: {en: "See the detail where the bay meets the main wall: meshes, bars or anchors.", ru: "По узлу примыкания эркера к основной стене: сетки, стержни или анкеры.", uk: "За вузлом примикання еркера до основної стіни: сітки, стрижні або анкери."}}
  loggia:
    recessed: {type: boolean, en: "recessed into the building, not built on", ru: "встроенная, а не пристроенная", uk: "вбудована, а не прибудована",
      help: {en: Yes if it lies within the line of the outer walls; no if it stands out on its own walls., ru: "Да, если она в пределах контура наружных стен; нет, если выступает на своих стенках.", uk: "Так, якщо вона в межах контуру зовнішніх стін; ні, якщо виступає на власних стінках."}}
    projection: *projection
    tied_to_floor: *tied
    junctions_reinforced: {type: boolean, en: corners and junctions of its walls are reinforced, ru: углы и сопряжения стен армированы, uk: кути та сполучення стін армовано}
    sides_continue_cross_walls: {type: boolean, en: its side walls continue the cross walls, ru: боковые стенки продолжают поперечные стены, uk: бічні стінки продовжують поперечні стіни,
      help: {en: "On the plan, both side walls lie on the axes of bearing walls.", ru: На плане обе боковые стенки лежат на осях несущих стен., uk: На плані обидві бічні стінки лежать на осях несучих стін.}}
    rigid_screen: {type: boolean, en: a stiff lattice or frame stands in the plane of the facade, ru: в плоскости наружной стены жёсткая решётка или рама, uk: у площині зовнішньої стіни жорстка решітка або рама,
      help: {en: A member across the open front that can take horizontal force; a light railing does not count., ru: "Конструкция в открытом проёме, воспринимающая горизонтальную силу; лёгкие перила не в счёт.", uk: "Конструкція у відкритому прорізі, що сприймає горизонтальну силу; легкі поручні не враховують."}}
    tie_area_per_metre: {unit: cm2/m, sign: non_negative, en: "area of steel ties to the bearing walls, per metre", ru: сечение связей с несущими стенами на 1 м, uk: переріз в'язей із несучими стінами на 1 м,
      help: {en: The area of all steel ties in the joint divided by its length; zero if there are none., ru: "Площадь всех стальных связей в стыке, делённая на его длину; ноль, если связей нет.", uk: "Площа всіх сталевих зв'язків у стику, поділена на його довжину; нуль, якщо їх немає."}}
  portico:
    post_material:
      type: choice
      en: material of the columns
      ru: материал стоек
      uk: матеріал стояків
      help: {en: "That of the bearing core of the columns, not of their facing.", ru: "По несущему сечению колонн, а не по облицовке.", uk: "За несучим перерізом колон, а не за облицюванням."}
      choices:
        reinforced_concrete: {en: reinforced concrete, ru: железобетон, uk: залізобетон}
        timber: {en: timber, ru: дерево, uk: дерево}
        steel: {en: steel, ru: сталь, uk: сталь}
        masonry: {en: brick or stone, ru: кирпич или камень, uk: цегла або камінь}
    posts_reinforced: {type: boolean, en: the columns have longitudinal bars, ru: столбы имеют продольную арматуру, uk: стовпи мають поздовжню арматуру}
    posts_anchored: &posts {type: boolean, en: the columns are tied to foundation and entablature, ru: стойки связаны с фундаментом и антаблементом, uk: стояки зв'язано з фундаментом та антаблементом}
    light_crown: {type: boolean, en: the crowning parts are of light materials, ru: венчающие части из лёгких материалов, uk: вінчальні частини з легких матеріалів}
  terrace:
    posts_anchored: *posts
    own_foundation: {type: boolean, en: stands on its own foundation, ru: на самостоятельном фундаменте, uk: на самостійному фундаменті}
    flexible_ties_at_floors: {type: boolean, en: flexible ties join it to the building at every floor, ru: связана со зданием гибкими связями в уровне всех перекрытий, uk: зв'язана з будівлею гнучкими в'язями на рівні всіх перекриттів}
