# What the names of materials, types and layers say. docs/ifc.md describes the format, and how to add to it.
# Words are English, Russian, Ukrainian, German, Spanish, Portuguese and a few Dutch, in that order.

# Concrete. A concrete member is taken to be reinforced.
concrete:
  is: {material: reinforced_concrete}
  words: [concrete, rc, бетон*, железобет*, жб, ж б, жби, залізобет*, з б, beton, stahlbeton*, normalbeton, spannbeton,
    hormigon*, concreto, betao, gewapend*]
cast:
  is: {making: cast}
  words: [cast in place, cast in situ, in situ, insitu, монолитн*, монолітн*, in loco, moldado no local, ihwg]
cast concrete:
  is: {material: reinforced_concrete, making: cast}
  words: [монолит, моноліт, ortbeton*]
precast:
  is: {making: precast}
  words: [precast, pre cast, prefab*, сборн*, збірн*, fertigteil*, pre fabricad*, premoldad*, pre moldad*]
precast concrete:
  is: {material: reinforced_concrete, making: precast}
  words: [hollow core, hollowcore, многопустотн* плит*, плит* многопустотн*, пустотн* плит*, плит* пустотн*,
    багатопустотн* плит*, плит* багатопустотн*, betonfertigteil*, stahlbetonfertigteil*, "*hohldiele*", "*hohlplatte*",
    placa* alveolar*, losa* alveolar*, laje* alveolar*, kanaalplaat*]
precast made monolithic:
  is: {material: reinforced_concrete, floors: precast_monolithised}
  words: [сборно монолит*, сборномонолит*, замонолич*, збірно моноліт*, замоноліч*, filigran*, elementdecke*, breedplaat*]
other concrete:  # Blocks or cast, reinforced or not: it bears, and no more is known.
  is: {role: core}
  words: [lightweight concrete, unreinforced concrete, plain concrete, non reinforced concrete, легк* бетон*,
    бетон* легк*, керамзитобетон*, шлакобетон*, полистиролбетон*, арболит*, leichtbeton*, unbewehrt* beton,
    beton unbewehrt*, hormigon ligero, hormigon en masa, concreto leve, concreto simples, betao leve]

# Steel and timber.
steel:
  is: {material: steel}
  words: [steel, metal, стал, сталь, стали, стальн*, металл, металлическ*, металлоконструкц*, сталі, сталев*, метал,
    металев*, stahl, baustahl, stahlbau, stahltrager, stahlstutze*, acero, aco, staal]
mild steel:
  is: {steel: mild}
  words: [S235, S275, S355, C235, C245, C255, C345, C355, С235, С245, С255, С345, С355, Ст3, ВСт3, 09Г2С, A36, A992]
other metal:
  is: {material: other}
  words: [alumin*, алюмин*, алюмін*, cast iron, чугун*, чавун*]
timber:
  is: {material: timber}
  words: [timber, wood, wooden, lumber, softwood, hardwood, glulam, clt, lvl, tji, дерев*, древес*, брус, бревн*, сосн*,
    пиломатериал*, "*holz", holzbalken*, holzdecke*, holzstutze*, madera, madeira, hout]

# Masonry. "Brick" alone does not say solid or hollow, so it gives no unit.
masonry:
  is: {material: masonry}
  words: [masonry, blockwork, cmu, кладк*, шлакоблок*, керамзитоблок*, мурування, "*mauerwerk*", kalksandstein*,
    mamposteria, albanileria, alvenaria, metselwerk, kalkzandsteen]
brick:
  is: {material: masonry}
  words: [brick, bricks, brickwork, кирпич*, цегл*, ziegel, mauerziegel, backstein*, ladrillo*, tijolo*, baksteen]
stone:
  is: {material: masonry}
  words: [stone, камень, камн*, каменн*, камінь, каменю, naturstein*, piedra, pedra]
block: {words: [block, blocks, блок*, bloque*, bloco*]}
solid: {words: [solid, полнотел*, повнотіл*, maciz*, macic*]}
hollow: {words: [hollow, perforated, пустотел*, щелев*, порожнист*, пустотіл*, hueco*, perforado*, furado*, vazado*]}
ceramic: {words: [ceramic, керамич*, кераміч*, ceramic*]}
solid brick: {all: [solid, brick], is: {material: masonry, masonry_unit: solid_brick}, words: [vollziegel*]}
hollow brick: {all: [hollow, brick], is: {material: masonry, masonry_unit: hollow_brick}, words: ["*lochziegel*"]}
ceramic block:
  all: [ceramic, block]
  is: {material: masonry, masonry_unit: ceramic_stone}
  words: [керамоблок*, камень керамич*, керамич* камень, камінь кераміч*, porotherm, poroton, termoarcilla]
concrete block:
  all: [concrete, block]
  is: {material: masonry}
  words: [betonstein*, concrete masonry, concrete brick*]
solid concrete block: {all: [solid, concrete, block], is: {material: masonry, masonry_unit: solid_concrete_stone}}
hollow concrete block:
  all: [hollow, concrete, block]
  is: {material: masonry, masonry_unit: hollow_concrete_stone}
  words: [hohlblock*]
other concrete block: {all: [other concrete, block], is: {material: masonry}}
cellular concrete:
  is: {material: masonry, masonry_unit: cellular_concrete_block}
  words: [aac, aircrete, aerated concrete, cellular concrete, foam concrete, ytong, газобетон*, газоблок*, газосиликат*,
    пенобетон*, пеноблок*, ячеист* бетон*, бетон* ячеист*, пінобетон*, піноблок*, ніздрюват* бетон*, porenbeton*, gasbeton*,
    hormigon celular, concreto celular, betao celular, cellenbeton]
tuff: {is: {material: masonry, masonry_unit: tuff}, words: [tuff, туф, туфа, туфов*, tuffstein, toba]}
limestone:
  is: {material: masonry, masonry_unit: limestone}
  words: [limestone, известняк*, ракушечник*, ракушняк*, вапняк*, черепашник*, kalkstein*, caliza, calcario]
rubble:
  is: {material: masonry, masonry_unit: rubble}
  words: [rubble, бут, бутов*, bruchstein*]
rubble concrete:
  is: {material: masonry, masonry_unit: rubble_concrete}
  words: [rubble concrete, бутобетон*, hormigon ciclopeo, concreto ciclopico]
adobe:
  is: {material: masonry, masonry_unit: adobe}
  words: [adobe, mud brick, саман*, сырцов*, lehmziegel*, lehmstein*]

# Partitions.
studs:
  is: {partition_construction: framed, role: light}
  words: [stud, studs, furring, drywall, каркасн* перегород*, перегород* каркасн*, trockenbau*, "*standerwand*",
    "*standerwerk*", entramado]
boards:
  is: {partition_construction: framed, role: light}
  words: [plasterboard, gypsum board, gypsum wall board, gypsum wallboard, gyp bd, gwb, гкл*, гвл*, гипсокартон*,
    гипсоволокн*, гіпсокартон*, gipskarton*, gipsfaser*, carton yeso, pladur, gesso acartonado, gesso cartonado, gipsplaat]
gypsum:
  is: {role: light}
  words: [gypsum, gyp, гипс, гипсов*, гіпс, гіпсов*, gips, yeso, gesso]
gypsum blocks:
  all: [gypsum, block]
  is: {partition_construction: gypsum_blocks, role: light}
  words: [пгп, пазогреб*, гипсоблок*, гіпсоблок*, gipsdiele*, gips wandbauplatte*, gipsblok*]

# Layers that carry nothing. A light one may stand beside the core in a name, as in "plastered brick"...
light:
  is: {role: light}
  words: [plaster, plastered, render, rendered, stucco, insulat*, air, cavity, glass, glazing, membrane, barrier, foam,
    eps, xps, paint, polycarbonate, штукатур*, оштукатур*, утепл*, "*изоляц*", минват*, минплит*, воздуш*, воздух, зазор,
    стекл*, пенопол*, пеноплекс*, пенопласт*, мембран*, краск*, тиньк*, "*ізоляц*", мінват*, повітр*, скло, пінопол*,
    пінопласт*, "*putz", "*dammung", luft*, glas, "*folie", enlucido, revoco, enfoscado, aisla*, camara, vidrio, reboco,
    emboco, isola*, vidro, spouw]
# ...but a finish is never the core, whatever it is made of.
finish:
  is: {role: finish}
  words: [finish floor, floor finish, flooring, screed, topping, tile, tiles, grout, mortar bed, bond coat, veneer, cladding,
    siding, facing, face brick, brick slip*, sheathing, sheating, plywood, osb, parquet, carpet, roofing, grass, "* wool",
    wood fibre, wood fiber, wood chip, gyp creat*, gyp crete, стяжк*, плитк*, керамогранит*, облицов*, лицев*, отделк*,
    обшивк*, сайдинг*, паркет*, ламинат*, линолеум*, фанер*, деревянн* пол, вата, ваты, под кирпич, под камень, под дерево,
    имитац*, металлочерепиц*, черепиц*, облицюв*, личкув*, лицьов*, оздоблен*, "*estrich", fliese*, verblend*, vormauer*,
    "*verkleidung", "*belag", parkett, "*wolle", holzfaser*, dachziegel*, revestim*, baldosa*, azulejo*, solado, lana de *,
    cara vista, contrapiso, la de *, dekvloer, gevelsteen]

# Classes of reinforcing bars.
A240: {is: {rebar_class: A240}, words: [A240, А240]}
A300: {is: {rebar_class: A300}, words: [A300, А300]}
A400: {is: {rebar_class: A400}, words: [A400, А400, A III, А III]}
A500: {is: {rebar_class: A500}, words: [A500, А500]}
A600: {is: {rebar_class: A600}, words: [A600, А600]}
other bars: {is: {rebar_class: other}, words: [CA25, CA50, CA60, A615, A706]}
B500C: {is: {rebar_class: B500C}, words: [B500C, В500С]}
