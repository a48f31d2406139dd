"""The words by which tables name things. To teach the importer a language or a map grid, add its words here."""

from __future__ import annotations

import unicodedata


def folded(text: str) -> str:
    """Without accents and capitals, as all words are compared."""
    return "".join(part for part in unicodedata.normalize("NFD", text) if not unicodedata.combining(part)).casefold()


def _set(*texts: str) -> frozenset[str]:
    return frozenset(folded(" ".join(texts)).split())


LONGITUDE = _set(
    "lon long lng longitude longitudes longitud longitudine länge laenge längengrad laengengrad lengte lengtegraad",
    "lengdegrad længdegrad pituusaste długość délka hosszúság boylam bujur kinh",
    "долгота довгота дължина μήκος 经度 経度 經度 경도 طول الطول",
)
LATITUDE = _set(
    "lat latitude latitudes latitud latitudine breite breitengrad breedte breedtegraad",
    "breddegrad leveysaste szerokość šířka szélesség enlem lintang vĩ",
    "широта ширина πλάτος 纬度 緯度 위도 عرض العرض",
)
EASTING = _set("easting eastings east e rechtswert rechts ostwert ost este est leste oost øst timur doğu восток")
NORTHING = _set("northing northings north n hochwert hoch nordwert nord norte noord utara kuzey север")
#: Words that hold both a side and a coordinate.
COMPOUNDS = {
    **dict.fromkeys(_set("东经 東経 東經 동경 oosterlengte"), ("east", "longitude")),
    **dict.fromkeys(_set("西经 西経 西經 서경 westerlengte"), ("west", "longitude")),
    **dict.fromkeys(_set("北纬 北緯 북위 noorderbreedte"), ("north", "latitude")),
    **dict.fromkeys(_set("南纬 南緯 남위 zuiderbreedte"), ("south", "latitude")),
}
#: Datums and map grids, which stand before or after a coordinate's name.
GRIDS = _set(
    "wgs nad ed etrs itrf gda agd nzgd sirgas sad psad rgf jgd cgcs utm mga amg nztm nzmg bng osgb os ng itm ig rd lv",
    "ch gk tm mtm lo sweref rt kkj lambert lamb lcc albers spcs sp stateplane gauss boaga krüger krueger posgar",
    "gps geo map grid local proj",
)
DEGREES = _set("d dd deg degs degree degrees dec decimal dms g gr grad grados graus gradi degrés derajat град")
MINUTES = _set("m mm min mins minute minutes minutos minuten minuti menit мин ′")
SECONDS = _set("s ss sec secs second seconds seg segundos sek sekunden secondes secondi detik сек ″")
#: Other words that leave a coordinate's name its meaning.
QUALIFIERS = (
    (DEGREES - {"g"})
    | GRIDS
    | _set(
        "zone geodetic coord coords coordinate coordenada koordinat pos position point station site in",
        "m metres meters ft feet km n s e w north south east west",
    )
)
#: "Latitude correction" is no latitude.
DERIVED = _set("corr cor correction err error sd std sigma acc accuracy diff") | {
    word for word in MINUTES | SECONDS if len(word) > 2
}
IDENTIFIERS = _set(
    "station stations stn sta stat st site name id code no nr num number point pt label line punkt estación nom nombre"
)

COMPASS = {
    "E": _set("e east eastern eastward eastwards est este ost osten östlich östliche oost øst leste timur bt doğu"),
    "W": _set("w west western westward westwards westen westlich westliche ouest oeste ovest vest väst barat bb batı"),
    "N": _set("n north northern northward northwards nord norden nördlich nördliche norte noord utara lu kuzey"),
    "S": _set("s south southern southward southwards süd süden südlich südliche sur sul zuid syd selatan ls güney"),
}
#: Initials that mean a side only beside an angle, since in a name they stand for much else.
INITIALS = {
    "E": _set("l d ø ol öl в вд 东经 東経 東經 동경"),
    "W": _set("z b wl з зд 西经 西経 西經 서경"),
    "N": _set("k nb с сш 北纬 北緯 북위"),
    "S": _set("z g zb ю юш 南纬 南緯 남위"),
}
#: O is Ost and oost, but also oeste, ouest and ovest. V is východ, but also väst and vest.
#: For each, the words of a header that show in which language it is meant.
TWO_FACED = {
    "o": {
        "E": _set(
            "länge laenge längengrad laengengrad breite breitengrad höhe hoehe schwere punkt messpunkt",
            "lengte lengtegraad breedte breedtegraad hoogte meetpunt",
        ),
        "W": _set(
            "longitud latitud estación cota altura altitud gravedad punto hemisferio nombre",
            "longitudine latitudine stazione quota estação ponto gravidade pesanteur gravité nom hauteur",
        ),
    },
    "v": {"E": _set("délka šířka výška"), "W": _set("longitud latitud lengdegrad længdegrad breddegrad höjd høyde")},
}
#: French and Portuguese spell it as English does, which has no O. So it suggests west, but does not prove it.
ROMANCE_OR_ENGLISH = "longitude"
HEMISPHERE = _set("hem hemi hemisphere hemisferio hemisphäre emisfero")
#: What the name of a column of compass letters is made of.
HEMISPHERE_NAMES = HEMISPHERE | _set("n s e w o ns ew eo ow we oe north south east west")
#: These name a hemisphere only beside a coordinate's name, as in "lat_ref". Alone, "dir" is a heading.
SIDE_NAMES = _set("dir ref")

POSITIVE = _set(
    "positive positively positiv positif positifs positives positivo positiva positivos positivas plus",
    "increase increases increasing",
)
NEGATIVE = _set("negative negatively negativ négatif négatifs négatives negativo negativa negativos negativas minus")
COORDINATES = _set("coordinates coordinate coords coordenadas coordonnées koordinaten positions")
#: After a side, these make it a part of the survey.
PLACES = _set("of from side end edge part half corner coast bank limit bound boundary line profile")
#: Words that add nothing to a statement such as "all longitudes are given in degrees west of Greenwich".
FILLERS = DEGREES | _set(
    "is are in to the for as all a an value values given counted measured taken reckoned towards toward note",
    "sign convention unit units greenwich equator meridian prime here this file be but unsigned stored written",
    "es son en al el la las los de del hacia vers l les sont nach ist sind die der gezählt para verso",
)
