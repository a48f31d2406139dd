<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es">
  <!-- Model-translated: a language model made this Spanish translation, and no person has reviewed it. -->
  <context>
    <name>gravterrain</name>
    <message>
      <source>0 adds terms until they stop mattering. The log lists each term.</source>
      <translation>Con 0 se añaden términos hasta que dejan de influir. El registro muestra cada término.</translation>
    </message>
    <message>
      <source>0 takes as many as it needs to converge.</source>
      <translation>Con 0 se toman los necesarios para converger.</translation>
    </message>
    <message>
      <source>1 is a plane.</source>
      <translation>1 es un plano.</translation>
    </message>
    <message>
      <source>1,000</source>
      <translation>1 000</translation>
    </message>
    <message>
      <source>1030 for the sea, 1000 for lakes.</source>
      <translation>1030 para el mar, 1000 para los lagos.</translation>
    </message>
    <message>
      <source>A .{extension} file cannot hold these values. Save the result as .tif.</source>
      <translation>Un archivo .{extension} no puede contener estos valores. Guarde el resultado como .tif.</translation>
    </message>
    <message>
      <source>A GRAVSOFT grid runs along longitude and latitude, and {name} does not. Make the map in EPSG:4326, or warp this result to that CRS.</source>
      <translation>Una malla de GRAVSOFT sigue la longitud y la latitud, y {name} no. Haga el mapa en EPSG:4326, o reproyecte este resultado a ese SRC.</translation>
    </message>
    <message>
      <source>A clearance above the ground</source>
      <translation>Una altura sobre el terreno</translation>
    </message>
    <message>
      <source>A clearance above the ground needs no geoid. Clear the geoid, or give altitudes.</source>
      <translation>Una altura sobre el terreno no necesita geoide. Quite el geoide, o indique altitudes.</translation>
    </message>
    <message>
      <source>A clearance of zero puts them on the ground or water. For the geoid itself, use an altitude of 0.</source>
      <translation>Con una altura sobre el terreno de cero quedan sobre el terreno o el agua. Para el propio geoide, use una altitud de 0.</translation>
    </message>
    <message>
      <source>A closure is a station's last visit in the loop less its first, before drift is removed.</source>
      <translation>Un cierre es la última visita a una estación en el circuito menos la primera, antes de quitar la deriva.</translation>
    </message>
    <message>
      <source>A comment names NAD27, but WGS 84 was assumed. If the file is in NAD27, set CRS to it.</source>
      <translation>Un comentario menciona NAD27, pero se supuso WGS 84. Si el archivo está en NAD27, indíquelo en CRS.</translation>
    </message>
    <message>
      <source>A density error of {sigma:g} looks like g/cm³. Give it in kg/m³: {converted:g}.</source>
      <translation>Un error de densidad de {sigma:g} parece estar en g/cm³. Indíquelo en kg/m³: {converted:g}.</translation>
    </message>
    <message>
      <source>A density of {density:g} looks like g/cm³. Give it in kg/m³: {converted:g}.</source>
      <translation>Una densidad de {density:g} parece estar en g/cm³. Indíquela en kg/m³: {converted:g}.</translation>
    </message>
    <message>
      <source>A derivative leaves no residual, so none is written.</source>
      <translation>Una derivada no deja residual, así que no se escribe ninguno.</translation>
    </message>
    <message>
      <source>A draped survey keeps a clearance above the ground, or above any water on it.</source>
      <translation>Un levantamiento que sigue el relieve mantiene una altura constante sobre el terreno, o sobre el agua que lo cubra.</translation>
    </message>
    <message>
      <source>A field such as tc_inner, for the ground within the inner radius. It is added to tc.</source>
      <translation>Un campo como tc_inner, para el terreno dentro del radio interior. Se suma a tc.</translation>
    </message>
    <message>
      <source>A field with the corrections, instead of a DEM.</source>
      <translation>Un campo con las correcciones, en lugar de un MDE.</translation>
    </message>
    <message>
      <source>A file may have up to {rows:,} lines and {size:,} MB.</source>
      <translation>Un archivo puede tener hasta {rows:,} líneas y {size:,} MB.</translation>
    </message>
    <message>
      <source>A fitted plane</source>
      <translation>Un plano ajustado</translation>
    </message>
    <message>
      <source>A geoid or a height unit is given, but the stations have no heights. Choose the height field.</source>
      <translation>Se ha indicado un geoide o una unidad de altura, pero las estaciones no tienen alturas. Elija el campo de altura.</translation>
    </message>
    <message>
      <source>A grid in degrees cannot map ground near a pole. Choose a projected CRS, or none.</source>
      <translation>Una malla en grados no puede representar el terreno junto a un polo. Elija un SRC proyectado, o ninguno.</translation>
    </message>
    <message>
      <source>A grid of anomalies, in any CRS.</source>
      <translation>Una malla de anomalías, en cualquier SRC.</translation>
    </message>
    <message>
      <source>A grid's corrections hold on the ground. For stations in the air or underground, use a DEM.</source>
      <translation>Las correcciones de una malla son válidas sobre la superficie del terreno. Para estaciones aéreas o subterráneas, use un MDE.</translation>
    </message>
    <message>
      <source>A grid's corrections hold on the water's surface. For meters on the floor, use a DEM.</source>
      <translation>Las correcciones de una malla valen en la superficie del agua. Para gravímetros en el fondo, use un MDE.</translation>
    </message>
    <message>
      <source>A height error of {sigma:g} m is too small to compute with. Give 0, or an error such as 0.01.</source>
      <translation>Un error de altura de {sigma:g} m es demasiado pequeño para calcular con él. Indique 0, o un error como 0.01.</translation>
    </message>
    <message>
      <source>A layer between a reference surface and the DEM</source>
      <translation>Una capa entre una superficie de referencia y el MDE</translation>
    </message>
    <message>
      <source>A layer has one density, so the sea, water levels, ice and rock densities have no effect.</source>
      <translation>Una capa tiene una sola densidad, así que el mar, los niveles de agua, el hielo y las densidades de roca no influyen.</translation>
    </message>
    <message>
      <source>A layer lies between two surfaces. Give the second one as the reference surface.</source>
      <translation>Una capa queda entre dos superficies. Indique la segunda como superficie de referencia.</translation>
    </message>
    <message>
      <source>A layer's CRS cannot be used ({reason}). If it names a datum grid, install that grid in QGIS. Otherwise assign the layer a standard CRS.</source>
      <translation>No se puede usar el SRC de una capa ({reason}). Si hace referencia a una rejilla de datum, instálela en QGIS. Si no, asigne a la capa un SRC estándar.</translation>
    </message>
    <message>
      <source>A level patch that lies far off the ground all round it is usually fill without a nodata tag, and is taken as void. Tick this if the log has called real ground void.</source>
      <translation>Una zona horizontal muy por encima o por debajo de todo el terreno que la rodea suele ser relleno no marcado como sin datos, y se toma como un hueco. Marque esta casilla si el registro ha dado por hueco un terreno real.</translation>
    </message>
    <message>
      <source>A map needs values at two places or more. Check the field, and any selection of stations.</source>
      <translation>Un mapa necesita valores en dos lugares o más. Revise el campo y la selección de estaciones.</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} is not closed, so the following lines would vanish into one cell. Close it or remove it.</source>
      <translation>En la línea {line} hay unas comillas sin cerrar, por lo que las líneas siguientes se perderían dentro de una sola celda. Ciérrelas o quítelas.</translation>
    </message>
    <message>
      <source>A raster in a local CRS cannot be combined with others. Assign it a CRS on the Earth.</source>
      <translation>Un ráster con un SRC local no se puede combinar con otros. Asígnele un SRC terrestre.</translation>
    </message>
    <message>
      <source>A raster in longitude and latitude.</source>
      <translation>Un ráster en longitud y latitud.</translation>
    </message>
    <message>
      <source>A raster in mGal on the DEM's own grid, with the settings in its metadata.</source>
      <translation>Un ráster en mGal sobre la malla del propio MDE, con la configuración en sus metadatos.</translation>
    </message>
    <message>
      <source>A raster of geoid heights. If given, the station heights are taken as ellipsoidal and converted.</source>
      <translation>Un ráster de ondulaciones del geoide. Si se indica, las alturas de las estaciones se toman como elipsoidales y se convierten.</translation>
    </message>
    <message>
      <source>A scheduler needs the Python package distributed ({reason}). Install it, or clear the scheduler.</source>
      <translation>Un planificador necesita el paquete de Python distributed ({reason}). Instálelo, o deje vacío el planificador.</translation>
    </message>
    <message>
      <source>A shapefile holds only {limit} fields. Save as GeoPackage.</source>
      <translation>Un archivo shape solo admite {limit} campos. Guarde como GeoPackage.</translation>
    </message>
    <message>
      <source>A ship or boat</source>
      <translation>Un barco o una lancha</translation>
    </message>
    <message>
      <source>A standard deviation is given as {sigma:g}, but it cannot be negative. Give zero or more.</source>
      <translation>Se ha indicado una desviación estándar de {sigma:g}, pero no puede ser negativa. Indique cero o más.</translation>
    </message>
    <message>
      <source>A standard deviation is given as {sigma:g}, which cannot be computed with. Check its unit, and give at most {largest:g}.</source>
      <translation>Se ha indicado una desviación estándar de {sigma:g}, con la que no se puede calcular. Compruebe su unidad, e indique como máximo {largest:g}.</translation>
    </message>
    <message>
      <source>A station's highest visit less its lowest, after the adjustment. The worst come first.</source>
      <translation>La visita más alta a una estación menos la más baja, tras el ajuste. Las peores van primero.</translation>
    </message>
    <message>
      <source>A table or a point layer's file, with the stations' names, positions and heights.</source>
      <translation>Una tabla o el archivo de una capa de puntos, con los nombres, posiciones y alturas de las estaciones.</translation>
    </message>
    <message>
      <source>A temporary file could not be written in {folder} ({reason}). Make room on that disk, or set the environment variable TMPDIR to a folder on another.</source>
      <translation>No se pudo escribir un archivo temporal en {folder} ({reason}). Libere espacio en ese disco, o indique en la variable de entorno TMPDIR una carpeta de otro.</translation>
    </message>
    <message>
      <source>A text file.</source>
      <translation>Un archivo de texto.</translation>
    </message>
    <message>
      <source>A text table under any name, or an xlsx workbook. A .dfn or .fmt file beside it is used too.</source>
      <translation>Una tabla de texto con cualquier nombre, o un libro xlsx. También se usa un archivo .dfn o .fmt que esté al lado.</translation>
    </message>
    <message>
      <source>A {format} file would alter the text {text} in the field {name}, which is too long for it or has a control character. Save the result as a GeoPackage.</source>
      <translation>Un archivo {format} alteraría el texto {text} del campo {name}, que es demasiado largo para ese formato o contiene un carácter de control. Guarde el resultado como GeoPackage.</translation>
    </message>
    <message>
      <source>ANGLE_FORMAT and POSITIVE_WEST are for longitude and latitude, but the CRS is projected. Reset them, or choose a geographic CRS.</source>
      <translation>ANGLE_FORMAT y POSITIVE_WEST son para longitud y latitud, pero el SRC es proyectado. Restablézcalos, o elija un SRC geográfico.</translation>
    </message>
    <message>
      <source>ASEG-GDF2 is three files: the records, their definition in a .dfn, and a description in a .des.</source>
      <translation>ASEG-GDF2 son tres archivos: los registros, su definición en un .dfn y una descripción en un .des.</translation>
    </message>
    <message>
      <source>ASEG-GDF2 records</source>
      <translation>Registros ASEG-GDF2</translation>
    </message>
    <message>
      <source>About 0.87 mGal at sea level. Most older surveys have none.</source>
      <translation>Unos 0.87 mGal al nivel del mar. La mayoría de los levantamientos antiguos no la aplican.</translation>
    </message>
    <message>
      <source>About 6 for SRTM. Divide a stated 90 % error by 1.645.</source>
      <translation>Alrededor de 6 para SRTM. Divida entre 1.645 un error declarado al 90 %.</translation>
    </message>
    <message>
      <source>About {count:,} void cells within the radius were interpolated.</source>
      <translation>Se interpolaron unas {count:,} celdas sin datos dentro del radio.</translation>
    </message>
    <message>
      <source>About {count:,} void cells within the radius were left out, so results near them lack that ground. Choose to interpolate voids, or to take them as sea level if they are sea.</source>
      <translation>Se omitieron unas {count:,} celdas sin datos dentro del radio, por lo que a los resultados cercanos les falta ese terreno. Elija interpolar los huecos, o tomarlos como terreno al nivel del mar si son mar.</translation>
    </message>
    <message>
      <source>About {count:,} void cells within the radius were taken as sea level.</source>
      <translation>Se tomaron al nivel del mar unas {count:,} celdas sin datos dentro del radio.</translation>
    </message>
    <message>
      <source>Above sea level</source>
      <translation>Sobre el nivel del mar</translation>
    </message>
    <message>
      <source>Added to observed gravity: about −14 from Potsdam to IGSN71, or the base station's value for a relative survey.</source>
      <translation>Se suma a la gravedad observada: alrededor de −14 para pasar de Potsdam a IGSN71, o el valor de la estación base en un levantamiento relativo.</translation>
    </message>
    <message>
      <source>Adds the topography and its compensation beyond the radius. It needs a global DEM with the sea floor.</source>
      <translation>Añade la topografía y su compensación más allá del radio. Necesita un MDE global con el fondo marino.</translation>
    </message>
    <message>
      <source>Adds −4πGρd to g_z at a point that lies d below the reference, as GRAVSOFT does.</source>
      <translation>Suma −4πGρd a g_z en un punto situado a una distancia d bajo la referencia, como hace GRAVSOFT.</translation>
    </message>
    <message>
      <source>Adjust a gravity survey</source>
      <translation>Ajustar un levantamiento gravimétrico</translation>
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation>Estaciones ajustadas</translation>
    </message>
    <message>
      <source>Adjustment of {layer}</source>
      <translation>Ajuste de {layer}</translation>
    </message>
    <message>
      <source>After the number, latitude, longitude and height come: {names}.</source>
      <translation>Tras el número, la latitud, la longitud y la altura vienen: {names}.</translation>
    </message>
    <message>
      <source>After {terms} terms the series has not converged at {count:,} nodes: the next two would add up to {change:.2g} E. Use more terms or a higher altitude, or the automatic method.</source>
      <translation>Tras {terms} términos, la serie no ha convergido en {count:,} nodos: los dos siguientes añadirían hasta {change:.2g} E. Use más términos, una altitud mayor o el método automático.</translation>
    </message>
    <message>
      <source>Airy's density contrast is the mantle's less the crust's. Give it as a positive value, such as 400.</source>
      <translation>El contraste de densidad de Airy es la del manto menos la de la corteza. Indique un valor positivo, como 400.</translation>
    </message>
    <message>
      <source>Airy's has roots under the mountains. Pratt's has lighter columns under them, down to one depth.</source>
      <translation>El de Airy tiene raíces bajo las montañas. El de Pratt tiene columnas más ligeras bajo ellas, hasta una misma profundidad.</translation>
    </message>
    <message>
      <source>Airy: density contrast of the Moho (kg/m³)</source>
      <translation>Airy: contraste de densidad del Moho (kg/m³)</translation>
    </message>
    <message>
      <source>Airy: normal thickness of the crust (m)</source>
      <translation>Airy: espesor normal de la corteza (m)</translation>
    </message>
    <message>
      <source>Aligned columns</source>
      <translation>Columnas alineadas</translation>
    </message>
    <message>
      <source>All files (*);;Tables (*.csv *.tsv *.txt *.dat *.dfn *.xyz *.xlsx)</source>
      <translation>Todos los archivos (*);;Tablas (*.csv *.tsv *.txt *.dat *.dfn *.xyz *.xlsx)</translation>
    </message>
    <message>
      <source>All loops and meters are adjusted together by least squares. Outliers and likely tares are flagged, and still used. To leave a reading out, set its field active to false, and run again.</source>
      <translation>Todos los circuitos y gravímetros se ajustan juntos por mínimos cuadrados. Los valores atípicos y los saltos probables se señalan, y se siguen usando. Para excluir una lectura, ponga su campo active en falso y ejecute de nuevo.</translation>
    </message>
    <message>
      <source>All readings alike</source>
      <translation>Todas las lecturas por igual</translation>
    </message>
    <message>
      <source>All the stations lie in one cell, so the map's error is unknown. Use smaller cells.</source>
      <translation>Todas las estaciones caen en una celda, así que se desconoce el error del mapa. Use celdas más pequeñas.</translation>
    </message>
    <message>
      <source>All three give the same result. A larger radius has a slower inner zone and needs fewer terms.</source>
      <translation>Los tres dan el mismo resultado. Con un radio mayor, la zona interior es más lenta y se necesitan menos términos.</translation>
    </message>
    <message>
      <source>Also takes off the attraction of the topography's compensation. It needs a DEM and the sphere.</source>
      <translation>Resta además la atracción de la compensación de la topografía. Necesita un MDE y la esfera.</translation>
    </message>
    <message>
      <source>An SRTM tile has its position only in its name, and {path} does not give one. Name it for its south-west corner, as in N45E009.hgt.</source>
      <translation>Una tesela SRTM solo lleva su posición en el nombre, y {path} no da ninguna. Nómbrela por su esquina suroeste, como en N45E009.hgt.</translation>
    </message>
    <message>
      <source>An address such as tcp://host:8786, on a network that you trust. Its workers then compute the tiles.</source>
      <translation>Una dirección como tcp://host:8786, en una red de confianza. Sus trabajadores calculan entonces las teselas.</translation>
    </message>
    <message>
      <source>An aircraft</source>
      <translation>Una aeronave</translation>
    </message>
    <message>
      <source>An aircraft needs its own heights. Choose the height field.</source>
      <translation>Una aeronave necesita sus propias alturas. Elija el campo de altura.</translation>
    </message>
    <message>
      <source>An altitude above sea level</source>
      <translation>Una altitud sobre el nivel del mar</translation>
    </message>
    <message>
      <source>An altitude, or a clearance such as 80.</source>
      <translation>Una altitud, o una altura sobre el terreno como 80.</translation>
    </message>
    <message>
      <source>An even number along each side, for the trapezoid and Simpson rules.</source>
      <translation>Un número par en cada lado, para las reglas del trapecio y de Simpson.</translation>
    </message>
    <message>
      <source>An isostatic anomaly needs a DEM, for the topography that is compensated. Give one.</source>
      <translation>Una anomalía isostática necesita un MDE, para la topografía que se compensa. Indique uno.</translation>
    </message>
    <message>
      <source>An isostatic anomaly needs the sphere. Set the shape of the Earth to spherical.</source>
      <translation>Una anomalía isostática necesita la esfera. Elija la forma esférica de la Tierra.</translation>
    </message>
    <message>
      <source>An isostatic anomaly, chosen under the advanced parameters, adds isostatic and iso = cba − isostatic. It needs the sphere, and for its far zone a global DEM with the sea floor among the further DEMs.</source>
      <translation>Una anomalía isostática, que se elige en los parámetros avanzados, añade isostatic e iso = cba − isostatic. Necesita la esfera y, para su zona lejana, un MDE global con el fondo marino entre los otros MDE.</translation>
    </message>
    <message>
      <source>Angle format</source>
      <translation>Formato de los ángulos</translation>
    </message>
    <message>
      <source>Anomalies</source>
      <translation>Anomalías</translation>
    </message>
    <message>
      <source>Anomaly (mGal)</source>
      <translation>Anomalía (mGal)</translation>
    </message>
    <message>
      <source>Anomaly against height</source>
      <translation>Anomalía en función de la altura</translation>
    </message>
    <message>
      <source>Applies to every compartment.</source>
      <translation>Se aplica a todos los compartimentos.</translation>
    </message>
    <message>
      <source>Applies to readings whose field loop is empty.</source>
      <translation>Se aplica a las lecturas cuyo campo loop está vacío.</translation>
    </message>
    <message>
      <source>Applies to the height field, or to Z.</source>
      <translation>Se aplica al campo de altura o a Z.</translation>
    </message>
    <message>
      <source>Are dry land</source>
      <translation>Son tierra firme</translation>
    </message>
    <message>
      <source>Are sea, as equivalent rock height</source>
      <translation>Son mar, como altura de roca equivalente</translation>
    </message>
    <message>
      <source>Area to compute</source>
      <translation>Área de cálculo</translation>
    </message>
    <message>
      <source>Area to map</source>
      <translation>Área del mapa</translation>
    </message>
    <message>
      <source>As asked, positive longitudes were placed west, and negative ones east.</source>
      <translation>Como se pidió, las longitudes positivas se situaron al oeste, y las negativas al este.</translation>
    </message>
    <message>
      <source>As asked, {x} was taken for the longitude and {y} for the latitude.</source>
      <translation>Tal como se pidió, se tomó {x} como longitud y {y} como latitud.</translation>
    </message>
    <message>
      <source>As recorded</source>
      <translation>Tal como se registró</translation>
    </message>
    <message>
      <source>As the file says, else metres</source>
      <translation>La del archivo o, si no tiene, metros</translation>
    </message>
    <message>
      <source>At a height of {height:g} m, every point lies in the terrain or on it. Raise the height, and check whether it is an altitude or a clearance above the ground.</source>
      <translation>A una altura de {height:g} m, todos los puntos quedan dentro del terreno o en su superficie. Aumente la altura, y compruebe si es una altitud o una altura sobre el terreno.</translation>
    </message>
    <message>
      <source>At {count:,} cells within the radius, Airy's Moho rises above the sea floor. It is not cut short, so the compensation there lies too high. A thicker crust or a larger density contrast would avoid that.</source>
      <translation>En {count:,} celdas dentro del radio, el Moho de Airy sube por encima del fondo marino. No se recorta, así que allí la compensación queda demasiado alta. Una corteza más gruesa o un contraste de densidad mayor lo evitarían.</translation>
    </message>
    <message>
      <source>At {count:,} cells, the compensation depth of {depth:g} m lies above the sea floor or the ground. Give a greater depth, such as 100000.</source>
      <translation>En {count:,} celdas, la profundidad de compensación de {depth:g} m queda por encima del fondo marino o del terreno. Indique una profundidad mayor, como 100000.</translation>
    </message>
    <message>
      <source>At {count:,} nodes ({share:.2g} %) the slope to a neighbour exceeds 45°, where the linear method fails; it is too large on any steep ground. The automatic method is exact at any slope.</source>
      <translation>En {count:,} nodos ({share:.2g} %) la pendiente hacia un vecino supera los 45°, y ahí falla el método lineal, que da valores excesivos en todo terreno abrupto. El método automático es exacto con cualquier pendiente.</translation>
    </message>
    <message>
      <source>At {count:,} nodes that altitude lies inside the terrain, so they are nodata.</source>
      <translation>En {count:,} nodos esa altitud cae dentro del terreno, por lo que quedan sin datos.</translation>
    </message>
    <message>
      <source>At {count:,} stations, the DEM is off by as much as at their neighbours, as under forest. Bending it to them adds {mean:.2f} mGal on average and up to {most:.2f}, which may be a false anomaly; see tc_bend. Set “Where station and DEM disagree” to automatic.</source>
      <translation>En {count:,} estaciones, el MDE se desvía tanto como en sus vecinas, como bajo un bosque. Doblarlo hasta ellas añade {mean:.2f} mGal de media y hasta {most:.2f}, lo que puede ser una falsa anomalía; vea tc_bend. Elija automático en «Si la estación y el MDE no coinciden».</translation>
    </message>
    <message>
      <source>Atmospheric correction</source>
      <translation>Corrección atmosférica</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Automatic (fast, to the tolerance)</source>
      <translation>Automático (rápido, dentro de la tolerancia)</translation>
    </message>
    <message>
      <source>Automatic: take out the DEM's offset, and bend gently for the rest</source>
      <translation>Automático: quitar el desfase del MDE y doblar suavemente el resto</translation>
    </message>
    <message>
      <source>Axes of the observed components</source>
      <translation>Ejes de las componentes observadas</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Band of the DEM</source>
      <translation>Banda del MDE</translation>
    </message>
    <message>
      <source>Base station</source>
      <translation>Estación base</translation>
    </message>
    <message>
      <source>Base {name} (mGal)</source>
      <translation>Base {name} (mGal)</translation>
    </message>
    <message>
      <source>Bases held fixed: {names}.</source>
      <translation>Bases mantenidas fijas: {names}.</translation>
    </message>
    <message>
      <source>Bases without readings: {names}.</source>
      <translation>Bases sin lecturas: {names}.</translation>
    </message>
    <message>
      <source>Bend radius (m)</source>
      <translation>Radio de ajuste (m)</translation>
    </message>
    <message>
      <source>Bend the ground to the station</source>
      <translation>Ajustar el terreno a la estación</translation>
    </message>
    <message>
      <source>Blank beyond this distance from a station (m)</source>
      <translation>Dejar en blanco más allá de esta distancia a una estación (m)</translation>
    </message>
    <message>
      <source>Both outputs are set to {path}. Give them different names.</source>
      <translation>Las dos salidas apuntan a {path}. Asígneles nombres distintos.</translation>
    </message>
    <message>
      <source>Both outputs are {path}. Choose a file for each.</source>
      <translation>Las dos salidas son {path}. Elija un archivo para cada una.</translation>
    </message>
    <message>
      <source>Bouguer anomaly</source>
      <translation>Anomalía de Bouguer</translation>
    </message>
    <message>
      <source>By each reading's sd</source>
      <translation>Según la sd de cada lectura</translation>
    </message>
    <message>
      <source>CRS of a DEM that has none</source>
      <translation>SRC de un MDE que no tiene ninguno</translation>
    </message>
    <message>
      <source>CRS of the file's coordinates</source>
      <translation>SRC de las coordenadas del archivo</translation>
    </message>
    <message>
      <source>CRS of the map</source>
      <translation>SRC del mapa</translation>
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <source>Cells of {cell:g} m make a grid of {columns:,} × {rows:,}, which needs more than the memory limit of {limit:,} MB. Cells of {fitting:g} m would fit. The cell size is in metres.</source>
      <translation>Las celdas de {cell:g} m dan una malla de {columns:,} × {rows:,}, que supera el límite de memoria de {limit:,} MB. Cabrían celdas de {fitting:g} m. El tamaño de celda se da en metros.</translation>
    </message>
    <message>
      <source>Changes the sign of every longitude that has no compass letter.</source>
      <translation>Cambia el signo de toda longitud sin letra cardinal.</translation>
    </message>
    <message>
      <source>Check set-up</source>
      <translation>Comprobar la instalación</translation>
    </message>
    <message>
      <source>Checked the {count} hardest points against a tighter evaluation: the largest difference is {difference:.2g} {unit} (tolerance {tolerance:g}).</source>
      <translation>Se contrastaron los {count} puntos más difíciles con una evaluación más estricta: la mayor diferencia es de {difference:.2g} {unit} (tolerancia {tolerance:g}).</translation>
    </message>
    <message>
      <source>Choose sea water if the DEM or a further DEM holds the sea floor. Where the DEM holds zero over the sea, as SRTM does, the floor then comes from a further DEM. Equivalent rock also turns lakes and ice into rock.</source>
      <translation>Elija agua de mar si el MDE u otro de los MDE contiene el fondo marino. Donde el MDE vale cero sobre el mar, como SRTM, el fondo se toma entonces de otro MDE. La roca equivalente convierte también en roca los lagos y el hielo.</translation>
    </message>
    <message>
      <source>Choose the field that holds observed gravity.</source>
      <translation>Elija el campo que contiene la gravedad observada.</translation>
    </message>
    <message>
      <source>Closed at</source>
      <translation>Cerrado en</translation>
    </message>
    <message>
      <source>Closed form (McCubbine et al. 2017)</source>
      <translation>Fórmula cerrada (McCubbine et al. 2017)</translation>
    </message>
    <message>
      <source>Closure (mGal)</source>
      <translation>Cierre (mGal)</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <source>Compiling the fast loops that this kind of job needs. That can take a minute, and they are kept for later runs.</source>
      <translation>Compilando los bucles rápidos que necesita este tipo de cálculo. Puede tardar un minuto, y se guardan para las siguientes ejecuciones.</translation>
    </message>
    <message>
      <source>Complete Bouguer anomalies of {layer}</source>
      <translation>Anomalías de Bouguer completas de {layer}</translation>
    </message>
    <message>
      <source>Computes the gravity terrain correction at each station, from a DEM.</source>
      <translation>Calcula la corrección topográfica de la gravedad en cada estación, a partir de un MDE.</translation>
    </message>
    <message>
      <source>Computes the gravity terrain correction at every node of a DEM.</source>
      <translation>Calcula la corrección topográfica de la gravedad en cada nodo de un MDE.</translation>
    </message>
    <message>
      <source>Computes the terrain correction of Hammer's zones B to E, from heights estimated in the field.</source>
      <translation>Calcula la corrección topográfica de las zonas B a E de Hammer, a partir de alturas estimadas en el campo.</translation>
    </message>
    <message>
      <source>Computes the terrain's gravity gradient tensor above every node of a DEM, at one altitude or draped.</source>
      <translation>Calcula el tensor gradiente de gravedad del terreno sobre cada nodo de un MDE, a una altitud fija o siguiendo el relieve.</translation>
    </message>
    <message>
      <source>Computes the terrain's gravity gradient tensor at points, such as those of flight lines.</source>
      <translation>Calcula el tensor gradiente de gravedad del terreno en puntos, como los de las líneas de vuelo.</translation>
    </message>
    <message>
      <source>Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the gravity field, at each station.</source>
      <translation>Calcula el efecto en el campo de gravedad de la topografía, de su compensación isostática, de un terreno residual o de cualquier capa, en cada estación.</translation>
    </message>
    <message>
      <source>Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the gravity field, at every node of a DEM.</source>
      <translation>Calcula el efecto en el campo de gravedad de la topografía, de su compensación isostática, de un terreno residual o de cualquier capa, en cada nodo de un MDE.</translation>
    </message>
    <message>
      <source>Constant</source>
      <translation>Constante</translation>
    </message>
    <message>
      <source>Constant with depth, down to sea level. The rock density fills its gaps. The Bouguer plate must then have the density under each point.</source>
      <translation>Constante en profundidad, hasta el nivel del mar. Sus huecos se rellenan con la densidad de la roca. La lámina de Bouguer debe tener entonces la densidad que hay bajo cada punto.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Intervalo entre isolíneas</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Isolíneas</translation>
    </message>
    <message>
      <source>Correction of the inner zones (mGal)</source>
      <translation>Corrección de las zonas interiores (mGal)</translation>
    </message>
    <message>
      <source>Correlation range of its errors (m)</source>
      <translation>Alcance de la correlación de sus errores (m)</translation>
    </message>
    <message>
      <source>Count as zero</source>
      <translation>Cuentan como cero</translation>
    </message>
    <message>
      <source>Counted from 1, or 0 if there is none. Empty: found from the file.</source>
      <translation>Contada desde 1, o 0 si no hay. Vacío: se deduce del archivo.</translation>
    </message>
    <message>
      <source>Coverage under {limit:g}</source>
      <translation>Cobertura inferior a {limit:g}</translation>
    </message>
    <message>
      <source>Cross-validated misfit (rms)</source>
      <translation>Desajuste por validación cruzada (rms)</translation>
    </message>
    <message>
      <source>DD.MMMM (31.425 is 31°42.5′)</source>
      <translation>DD.MMMM (31.425 es 31°42.5′)</translation>
    </message>
    <message>
      <source>DD.MMSS (31.4230 is 31°42′30″)</source>
      <translation>DD.MMSS (31.4230 es 31°42′30″)</translation>
    </message>
    <message>
      <source>DDMM.MM (3142.5 is 31°42.5′)</source>
      <translation>DDMM.MM (3142.5 es 31°42.5′)</translation>
    </message>
    <message>
      <source>DDMMSS (314230 is 31°42′30″)</source>
      <translation>DDMMSS (314230 es 31°42′30″)</translation>
    </message>
    <message>
      <source>DEM_CRS is “{text}”, which is no CRS. Give one such as EPSG:32633.</source>
      <translation>DEM_CRS es «{text}», que no es un SRC. Indique uno como EPSG:32633.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation>Día, mes, año</translation>
    </message>
    <message>
      <source>Decides dates such as 03/04/2024 in a table.</source>
      <translation>Decide fechas como 03/04/2024 en una tabla.</translation>
    </message>
    <message>
      <source>Decides numbers such as 1,234, whose mark could also stand between thousands.</source>
      <translation>Decide cómo leer números como 1,234, cuyo separador también podría ser de miles.</translation>
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation>Grados decimales</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Definition, in mGal</source>
      <translation>Definición, en mGal</translation>
    </message>
    <message>
      <source>Deflections of the vertical (xi, eta)</source>
      <translation>Desviaciones de la vertical (xi, eta)</translation>
    </message>
    <message>
      <source>Degree of the drift</source>
      <translation>Grado de la deriva</translation>
    </message>
    <message>
      <source>Degree of the polynomial</source>
      <translation>Grado del polinomio</translation>
    </message>
    <message>
      <source>Delimiter</source>
      <translation>Delimitador</translation>
    </message>
    <message>
      <source>Density (kg/m³)</source>
      <translation>Densidad (kg/m³)</translation>
    </message>
    <message>
      <source>Density contrast of the Moho or the layer (kg/m³)</source>
      <translation>Contraste de densidad del Moho o de la capa (kg/m³)</translation>
    </message>
    <message>
      <source>Departure</source>
      <translation>Discrepancia</translation>
    </message>
    <message>
      <source>Dial table</source>
      <translation>Tabla del dial</translation>
    </message>
    <message>
      <source>Differences that two loops measured</source>
      <translation>Diferencias que midieron dos circuitos</translation>
    </message>
    <message>
      <source>Direct sum of prisms (slow)</source>
      <translation>Suma directa de prismas (lento)</translation>
    </message>
    <message>
      <source>Disagrees with its neighbours</source>
      <translation>Discrepa de sus vecinas</translation>
    </message>
    <message>
      <source>Downloading {name} with pip, into {folder}.</source>
      <translation>Descargando {name} con pip, en {folder}.</translation>
    </message>
    <message>
      <source>Downloads about 100 MB with pip. No administrator's rights are needed.</source>
      <translation>Descarga unos 100 MB con pip. No se necesitan permisos de administrador.</translation>
    </message>
    <message>
      <source>Drift</source>
      <translation>Deriva</translation>
    </message>
    <message>
      <source>Drift (mGal/h)</source>
      <translation>Deriva (mGal/h)</translation>
    </message>
    <message>
      <source>Drift and residuals</source>
      <translation>Deriva y residuos</translation>
    </message>
    <message>
      <source>Each DEM cell is a flat-topped column, and counts when its centre lies between the inner radius and the radius. Distances are true ground distances in any CRS. Ground that the DEM does not cover adds nothing, and the log says how much of the circle was covered.</source>
      <translation>Cada celda del MDE es una columna de techo plano, y cuenta si su centro está entre el radio interior y el radio. Las distancias son distancias reales sobre el terreno en cualquier SRC. El terreno que el MDE no cubre no aporta nada, y el registro indica qué parte del círculo quedó cubierta.</translation>
    </message>
    <message>
      <source>Each compartment needs a field with its mean height above or below the station. Their order does not matter. Enter 0 for level ground: a station with an empty compartment gets no result.</source>
      <translation>Cada compartimento necesita un campo con su altura media por encima o por debajo de la estación. El orden no importa. Escriba 0 para terreno llano: una estación con un compartimento vacío queda sin resultado.</translation>
    </message>
    <message>
      <source>Each list shows its worst {count} at most.</source>
      <translation>Cada lista muestra como máximo sus {count} peores casos.</translation>
    </message>
    <message>
      <source>Each reading is shown less its station's gravity. Its distance from the drift is its residual.</source>
      <translation>Cada lectura se muestra menos la gravedad de su estación. Su distancia a la deriva es su residuo.</translation>
    </message>
    <message>
      <source>Each station is also left out in turn, and predicted from its neighbours. The log gives the rms of these misfits, which is the map's error, and says if any station disagrees with its neighbours.</source>
      <translation>Además, cada estación se omite por turno y se predice a partir de sus vecinas. El registro da el rms de esos desajustes, que es el error del mapa, y dice si alguna estación discrepa de sus vecinas.</translation>
    </message>
    <message>
      <source>Each station's error of gravity is taken from gravity_sd.</source>
      <translation>El error de la gravedad de cada estación se toma de gravity_sd.</translation>
    </message>
    <message>
      <source>East, north, down (END)</source>
      <translation>Este, norte, abajo (END)</translation>
    </message>
    <message>
      <source>East, north, up (ENU)</source>
      <translation>Este, norte, arriba (ENU)</translation>
    </message>
    <message>
      <source>Effect of a layer: {layer}</source>
      <translation>Efecto de una capa: {layer}</translation>
    </message>
    <message>
      <source>Effect of compensated topography: {layer}</source>
      <translation>Efecto de la topografía compensada: {layer}</translation>
    </message>
    <message>
      <source>Effect of compensation: {layer}</source>
      <translation>Efecto de la compensación: {layer}</translation>
    </message>
    <message>
      <source>Effect of masses</source>
      <translation>Efecto de masas</translation>
    </message>
    <message>
      <source>Effect of masses (grid)</source>
      <translation>Efecto de masas (malla)</translation>
    </message>
    <message>
      <source>Effect of masses (stations)</source>
      <translation>Efecto de masas (estaciones)</translation>
    </message>
    <message>
      <source>Effect of residual terrain: {layer}</source>
      <translation>Efecto del terreno residual: {layer}</translation>
    </message>
    <message>
      <source>Effect of the masses</source>
      <translation>Efecto de las masas</translation>
    </message>
    <message>
      <source>Effect of topography: {layer}</source>
      <translation>Efecto de la topografía: {layer}</translation>
    </message>
    <message>
      <source>Element of the direct sum on the sphere</source>
      <translation>Elemento de la suma directa sobre la esfera</translation>
    </message>
    <message>
      <source>Elevation model (DEM)</source>
      <translation>Modelo de elevaciones (MDE)</translation>
    </message>
    <message>
      <source>Ellipsoidal heights cannot be found from depths. Choose the height field.</source>
      <translation>Las alturas elipsoidales no pueden obtenerse de las profundidades. Elija el campo de altura.</translation>
    </message>
    <message>
      <source>Ellipsoidal, as given (Hinze et al. 2005)</source>
      <translation>Elipsoidal, tal como se da (Hinze et al. 2005)</translation>
    </message>
    <message>
      <source>Empty lines skipped: {lines}.</source>
      <translation>Líneas vacías omitidas: {lines}.</translation>
    </message>
    <message>
      <source>Empty tiles, which are skipped: {count:,}.</source>
      <translation>Teselas vacías, que se omiten: {count:,}.</translation>
    </message>
    <message>
      <source>Empty: WGS 84, if the file has longitude and latitude. Other coordinates need their CRS.</source>
      <translation>Vacío: WGS 84, si el archivo tiene longitud y latitud. Otras coordenadas necesitan su SRC.</translation>
    </message>
    <message>
      <source>Empty: about a third of the stations' spacing.</source>
      <translation>Vacío: cerca de un tercio del espaciado de las estaciones.</translation>
    </message>
    <message>
      <source>Empty: all the stations are on line 0.</source>
      <translation>Vacío: todas las estaciones están en la línea 0.</translation>
    </message>
    <message>
      <source>Empty: the first of iso, cba and sba that has values.</source>
      <translation>Vacío: el primero de iso, cba y sba que tenga valores.</translation>
    </message>
    <message>
      <source>Empty: the points' Z.</source>
      <translation>Vacío: la Z de los puntos.</translation>
    </message>
    <message>
      <source>Empty: the stations' own if that is projected, and else one that fits them.</source>
      <translation>Vacío: el de las estaciones si es proyectado y, si no, uno adecuado para ellas.</translation>
    </message>
    <message>
      <source>Empty: three times the stations' spacing. 0 blanks nothing.</source>
      <translation>Vacío: tres veces el espaciado de las estaciones. Con 0 no se deja nada en blanco.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <source>Error map</source>
      <translation>Mapa de error</translation>
    </message>
    <message>
      <source>Error of each cell (m)</source>
      <translation>Error de cada celda (m)</translation>
    </message>
    <message>
      <source>Error of gravity (mGal)</source>
      <translation>Error de la gravedad (mGal)</translation>
    </message>
    <message>
      <source>Error of the rock density (kg/m³)</source>
      <translation>Error de la densidad de la roca (kg/m³)</translation>
    </message>
    <message>
      <source>Error of the station heights (m)</source>
      <translation>Error de las alturas de las estaciones (m)</translation>
    </message>
    <message>
      <source>Error of the terrain correction of {layer}</source>
      <translation>Error de la corrección topográfica de {layer}</translation>
    </message>
    <message>
      <source>Every Dask worker has gone. The job goes on when one comes back.</source>
      <translation>No queda ningún trabajador de Dask. La tarea continuará cuando vuelva alguno.</translation>
    </message>
    <message>
      <source>Every input station, with the new fields beside its own.</source>
      <translation>Todas las estaciones de entrada, con los campos nuevos junto a los suyos.</translation>
    </message>
    <message>
      <source>Every longitude or latitude is in whole degrees. If minutes and seconds have columns of their own, put them right after the degrees and name them min and sec.</source>
      <translation>Todas las longitudes o latitudes están en grados enteros. Si los minutos y los segundos tienen columnas propias, póngalas justo después de los grados y llámelas min y sec.</translation>
    </message>
    <message>
      <source>Every node is steeper than 45°, so there is nothing to interpolate from. Use the automatic method.</source>
      <translation>Todos los nodos tienen una pendiente mayor de 45°, por lo que no hay valores desde los que interpolar. Use el método automático.</translation>
    </message>
    <message>
      <source>Every station's Z is zero or missing, so Z is not taken as its height.</source>
      <translation>La Z de todas las estaciones es cero o falta, por lo que no se toma como su altura.</translation>
    </message>
    <message>
      <source>Every station, with what its neighbours predict and how far it differs from that.</source>
      <translation>Cada estación, con lo que predicen sus vecinas y cuánto difiere de ello.</translation>
    </message>
    <message>
      <source>Every {step}</source>
      <translation>Cada {step}</translation>
    </message>
    <message>
      <source>Exact (ESR), the smallest</source>
      <translation>Exacto (ESR), el menor</translation>
    </message>
    <message>
      <source>Exact separating radius (m)</source>
      <translation>Radio de separación exacto (m)</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Export a grid for GRAVSOFT</source>
      <translation>Exportar una malla para GRAVSOFT</translation>
    </message>
    <message>
      <source>Export stations</source>
      <translation>Exportar estaciones</translation>
    </message>
    <message>
      <source>Exported file</source>
      <translation>Archivo exportado</translation>
    </message>
    <message>
      <source>Farthest pair steeper than 45° (m)</source>
      <translation>Par más distante con pendiente mayor de 45° (m)</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Field with each station's error of gravity (mGal)</source>
      <translation>Campo con el error de la gravedad de cada estación (mGal)</translation>
    </message>
    <message>
      <source>Fields renamed, as their names are taken or too long: {changes}.</source>
      <translation>Campos renombrados, porque sus nombres ya existen o son demasiado largos: {changes}.</translation>
    </message>
    <message>
      <source>Fields to write</source>
      <translation>Campos que se escriben</translation>
    </message>
    <message>
      <source>File format</source>
      <translation>Formato de archivo</translation>
    </message>
    <message>
      <source>Files of readings</source>
      <translation>Archivos de lecturas</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <source>Finds gravity at each station from imported readings, with tides, drift and ties to bases.</source>
      <translation>Halla la gravedad en cada estación a partir de lecturas importadas, con mareas, deriva y enlaces a bases.</translation>
    </message>
    <message>
      <source>Finds how far out a terrain correction must be summed cell by cell before an FFT series converges.</source>
      <translation>Determina hasta qué distancia hay que sumar una corrección topográfica celda a celda para que converja una serie FFT.</translation>
    </message>
    <message>
      <source>Finished tiles are kept here. After a cancel or a crash, the same job goes on from them.</source>
      <translation>Aquí se guardan las teselas terminadas. Tras una cancelación o un fallo, la misma tarea continúa a partir de ellas.</translation>
    </message>
    <message>
      <source>Finished tiles are kept in {path}. Delete it when you no longer need them.</source>
      <translation>Las teselas terminadas se guardan en {path}. Elimine esa carpeta cuando ya no las necesite.</translation>
    </message>
    <message>
      <source>Flat tesseroid</source>
      <translation>Teseroide plano</translation>
    </message>
    <message>
      <source>Flat-topped cells</source>
      <translation>Celdas de techo plano</translation>
    </message>
    <message>
      <source>Floor of the masses (m)</source>
      <translation>Base de las masas (m)</translation>
    </message>
    <message>
      <source>For Airy, the mantle's density less the crust's. A layer's may be negative.</source>
      <translation>Para Airy, la densidad del manto menos la de la corteza. La de una capa puede ser negativa.</translation>
    </message>
    <message>
      <source>For a ship, a meter on the sea floor, an aircraft or a tripod, say so under the advanced parameters. The Bouguer term is then that of the rock and water at the station, and tc is what the relief adds.</source>
      <translation>Si es un barco, un gravímetro en el fondo marino, una aeronave o un trípode, indíquelo en los parámetros avanzados. El término de Bouguer es entonces el de la roca y el agua en la estación, y tc es lo que añade el relieve.</translation>
    </message>
    <message>
      <source>For all stations, or for those whose field is empty. Leave 0 if gravity was reduced to the mark.</source>
      <translation>Para todas las estaciones, o para las que tienen el campo vacío. Deje 0 si la gravedad se redujo a la marca.</translation>
    </message>
    <message>
      <source>For anomalies, it must match the Bouguer correction: a plate, a cap of the same radius, or a shell.</source>
      <translation>Para las anomalías, debe coincidir con la corrección de Bouguer: una lámina, un casquete del mismo radio o un cascarón.</translation>
    </message>
    <message>
      <source>For files that do not say it, such as text and Geosoft grids. A DEM that has a CRS keeps its own.</source>
      <translation>Para archivos que no lo indican, como las mallas de texto y de Geosoft. Un MDE que tiene SRC conserva el suyo.</translation>
    </message>
    <message>
      <source>For tables of dial readings: the meter's counter readings, values in mGal and factors.</source>
      <translation>Para tablas de lecturas del dial: las lecturas del contador, los valores en mGal y los factores del gravímetro.</translation>
    </message>
    <message>
      <source>For the calculation, beside QGIS itself. A larger grid is refused at once.</source>
      <translation>Para el cálculo, aparte del propio QGIS. Una malla mayor se rechaza de inmediato.</translation>
    </message>
    <message>
      <source>For the calculation, beside QGIS itself. A low limit means fewer threads.</source>
      <translation>Para el cálculo, aparte del propio QGIS. Un límite bajo implica menos hilos.</translation>
    </message>
    <message>
      <source>For water whose level is not the sea's: 1000 if it is fresh. Empty: the water density.</source>
      <translation>Para el agua cuyo nivel no es el del mar: 1000 si es dulce. Vacío: la densidad del agua.</translation>
    </message>
    <message>
      <source>For {count:,} readings, the file does not say whether the meter's tide is included. It is taken to be. If it is not, set tide_applied to false: the tide reaches {most:.3f} mGal.</source>
      <translation>Para {count:,} lecturas, el archivo no dice si incluyen la marea del gravímetro. Se supone que sí. Si no, ponga tide_applied en falso: la marea llega a {most:.3f} mGal.</translation>
    </message>
    <message>
      <source>Formulas</source>
      <translation>Fórmulas</translation>
    </message>
    <message>
      <source>Forsberg's FFT series</source>
      <translation>Serie FFT de Forsberg</translation>
    </message>
    <message>
      <source>Free-air correction</source>
      <translation>Corrección de aire libre</translation>
    </message>
    <message>
      <source>From 0, the smoothest surface, which can overshoot in gaps, to 1, which peaks at each station.</source>
      <translation>Desde 0, la superficie más suave, que puede dispararse en los huecos, hasta 1, que forma un pico en cada estación.</translation>
    </message>
    <message>
      <source>From station file to anomalies</source>
      <translation>Del archivo de estaciones a las anomalías</translation>
    </message>
    <message>
      <source>From {path}, these were read: {names}.</source>
      <translation>De {path} se leyeron: {names}.</translation>
    </message>
    <message>
      <source>Further DEMs, for distant terrain</source>
      <translation>Otros MDE, para el terreno lejano</translation>
    </message>
    <message>
      <source>GRAVSOFT gets each station's number, latitude, longitude and height, and then the chosen fields. The other two get the position in the layer's own CRS, and fields of any type.</source>
      <translation>GRAVSOFT recibe el número, la latitud, la longitud y la altura de cada estación, y luego los campos elegidos. Los otros dos reciben la posición en el SRC de la capa, y campos de cualquier tipo.</translation>
    </message>
    <message>
      <source>GRAVSOFT gets them in metres.</source>
      <translation>GRAVSOFT las recibe en metros.</translation>
    </message>
    <message>
      <source>GRAVSOFT grid (*.gri)</source>
      <translation>Malla de GRAVSOFT (*.gri)</translation>
    </message>
    <message>
      <source>GRAVSOFT marks what is unknown by 9999, and these reach that or more: {names}. Check that your program reads them as values.</source>
      <translation>GRAVSOFT marca lo desconocido con 9999, y estos llegan a ese valor o más: {names}. Compruebe que su programa los lee como valores.</translation>
    </message>
    <message>
      <source>GRAVSOFT needs each station's height. Choose the height field.</source>
      <translation>GRAVSOFT necesita la altura de cada estación. Elija el campo de altura.</translation>
    </message>
    <message>
      <source>GRAVSOFT needs latitudes and longitudes. Assign the stations a CRS on the Earth.</source>
      <translation>GRAVSOFT necesita latitudes y longitudes. Asigne a las estaciones un SRC terrestre.</translation>
    </message>
    <message>
      <source>GRAVSOFT numbers its stations, and {name} is not all whole numbers. Choose another field, or none.</source>
      <translation>GRAVSOFT numera sus estaciones, y {name} no contiene solo números enteros. Elija otro campo, o ninguno.</translation>
    </message>
    <message>
      <source>GRAVSOFT points</source>
      <translation>Puntos de GRAVSOFT</translation>
    </message>
    <message>
      <source>GRS80 is the standard. Older surveys used GRS67, or the formula of 1930 on the Potsdam datum.</source>
      <translation>GRS80 es el estándar. Los levantamientos antiguos usaban GRS67, o la fórmula de 1930 con el datum de Potsdam.</translation>
    </message>
    <message>
      <source>GRS80, short series</source>
      <translation>GRS80, serie abreviada</translation>
    </message>
    <message>
      <source>Gaussian low pass</source>
      <translation>Paso bajo gaussiano</translation>
    </message>
    <message>
      <source>Geoid, for ellipsoidal station heights</source>
      <translation>Geoide, para estaciones con alturas elipsoidales</translation>
    </message>
    <message>
      <source>Geosoft XYZ text</source>
      <translation>Texto XYZ de Geosoft</translation>
    </message>
    <message>
      <source>Give both the base station's name and its gravity, or neither.</source>
      <translation>Indique el nombre de la estación base y su gravedad, o ninguno de los dos.</translation>
    </message>
    <message>
      <source>Give the compartments of at least one of the zones B, C, D and E.</source>
      <translation>Indique los compartimentos de al menos una de las zonas B, C, D y E.</translation>
    </message>
    <message>
      <source>Give the gradient as a positive number: the mGal by which gravity falls in a metre.</source>
      <translation>Indique el gradiente como número positivo: los mGal que la gravedad disminuye en un metro.</translation>
    </message>
    <message>
      <source>Give the height of the survey: an altitude, or a clearance above the ground.</source>
      <translation>Indique la altura del levantamiento: una altitud o una altura sobre el terreno.</translation>
    </message>
    <message>
      <source>Give the offset from UTC in hours, between -14 and 14.</source>
      <translation>Indique el desfase respecto a UTC en horas, entre -14 y 14.</translation>
    </message>
    <message>
      <source>Given errors of the DEM, the heights, gravity or the density, it adds the standard deviations tc_sd, sba_sd and cba_sd.</source>
      <translation>Si se indican los errores del MDE, de las alturas, de la gravedad o de la densidad, añade las desviaciones estándar tc_sd, sba_sd y cba_sd.</translation>
    </message>
    <message>
      <source>Given the error of the DEM or of the station heights, it also adds tc_sd: the correction's standard deviation.</source>
      <translation>Si se indica el error del MDE o de las alturas de las estaciones, añade también tc_sd: la desviación estándar de la corrección.</translation>
    </message>
    <message>
      <source>Glacier ice is about 917.</source>
      <translation>La del hielo glaciar es de alrededor de 917.</translation>
    </message>
    <message>
      <source>Goes before each new field's name, so that it cannot clash with an existing one.</source>
      <translation>Se antepone al nombre de cada campo nuevo, para que no coincida con uno existente.</translation>
    </message>
    <message>
      <source>Gravimeter readings</source>
      <translation>Lecturas de gravímetro</translation>
    </message>
    <message>
      <source>Gravity (g_z)</source>
      <translation>Gravedad (g_z)</translation>
    </message>
    <message>
      <source>Gravity anomalies of {layer}</source>
      <translation>Anomalías gravimétricas de {layer}</translation>
    </message>
    <message>
      <source>Gravity at the base (mGal)</source>
      <translation>Gravedad en la base (mGal)</translation>
    </message>
    <message>
      <source>Gravity from a ship or an aircraft must already have its Eötvös correction.</source>
      <translation>La gravedad de un barco o de una aeronave debe tener ya su corrección de Eötvös.</translation>
    </message>
    <message>
      <source>Gravity from {layer}</source>
      <translation>Gravedad de {layer}</translation>
    </message>
    <message>
      <source>Gravity gradients</source>
      <translation>Gradientes de gravedad</translation>
    </message>
    <message>
      <source>Gravity gradients (g_ee to g_nu)</source>
      <translation>Gradientes de gravedad (g_ee a g_nu)</translation>
    </message>
    <message>
      <source>Gravity is about {value:.7g} {unit}, but absolute gravity is about 980,000 mGal. It is probably relative to a base station, or lacks its first digits: give what is missing as the shift of gravity, in mGal. Otherwise check that the field holds observed gravity, not an anomaly.</source>
      <translation>La gravedad ronda {value:.7g} {unit}, pero la gravedad absoluta es de unos 980 000 mGal. Probablemente es relativa a una estación base, o le faltan las primeras cifras: indique lo que falta como desplazamiento de la gravedad, en mGal. Si no, compruebe que el campo contiene la gravedad observada y no una anomalía.</translation>
    </message>
    <message>
      <source>Gravity is about {value:.7g}, which cannot be absolute in {unit}. It looks like {other}: set the unit of gravity.</source>
      <translation>La gravedad ronda {value:.7g}, que no puede ser un valor absoluto en {unit}. Parece estar en {other}: indique la unidad de la gravedad.</translation>
    </message>
    <message>
      <source>Gravity is about {value:.7g}, which looks like Gal, or like a thousands mark that was read as a decimal one. Multiply the field by 1000 to get mGal.</source>
      <translation>La gravedad ronda {value:.7g}: parece estar en Gal, o tener un separador de miles que se leyó como decimal. Multiplique el campo por 1000 para obtener mGal.</translation>
    </message>
    <message>
      <source>Grid</source>
      <translation>Malla</translation>
    </message>
    <message>
      <source>Grid an anomaly</source>
      <translation>Interpolar una anomalía</translation>
    </message>
    <message>
      <source>Grid of terrain corrections (mGal)</source>
      <translation>Malla de correcciones topográficas (mGal)</translation>
    </message>
    <message>
      <source>Ground below it counts as missing mass. Empty: the main DEM's lowest height. Set it to compare two DEMs.</source>
      <translation>El terreno situado por debajo cuenta como déficit de masa. Vacío: la altura mínima del MDE principal. Fíjela para comparar dos MDE.</translation>
    </message>
    <message>
      <source>Ground next to a station</source>
      <translation>Terreno junto a una estación</translation>
    </message>
    <message>
      <source>Ground out to this distance counts. Survey standards use 166,735 m. Always metres, whatever the CRS.</source>
      <translation>Cuenta el terreno hasta esta distancia. Las normas de levantamiento usan 166 735 m. Siempre en metros, sea cual sea el SRC.</translation>
    </message>
    <message>
      <source>H is the sensor's height. The Bouguer body holds only the rock and water at the station, and its attraction is taken at the sensor. Under d metres of water, free_air and bouguer both gain 4πGρw·d, and the atmosphere is taken at sea level.</source>
      <translation>H es la altura del sensor. El cuerpo de Bouguer solo contiene la roca y el agua de la estación, y su atracción se toma en el sensor. Bajo d metros de agua, free_air y bouguer ganan ambos 4πGρw·d, y la atmósfera se toma al nivel del mar.</translation>
    </message>
    <message>
      <source>HEADER_LINE 0 means a table without column names. Set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, or leave HEADER_LINE empty.</source>
      <translation>HEADER_LINE 0 significa una tabla sin nombres de columna. Ponga en X_COLUMN e Y_COLUMN los números de las columnas de coordenadas, o deje HEADER_LINE vacío.</translation>
    </message>
    <message>
      <source>HSR {hsr:,.1f} m, OSR {osr:,.1f} m, ESR {esr:,.1f} m.</source>
      <translation>HSR {hsr:,.1f} m, OSR {osr:,.1f} m, ESR {esr:,.1f} m.</translation>
    </message>
    <message>
      <source>Height (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <source>Height in the anomaly's terms</source>
      <translation>Altura en los términos de la anomalía</translation>
    </message>
    <message>
      <source>Height of the nodes (m)</source>
      <translation>Altura de los nodos (m)</translation>
    </message>
    <message>
      <source>Height of the points</source>
      <translation>Altura de los puntos</translation>
    </message>
    <message>
      <source>Height of the survey (m)</source>
      <translation>Altura del levantamiento (m)</translation>
    </message>
    <message>
      <source>Height of the upward continuation (m)</source>
      <translation>Altura de la continuación ascendente (m)</translation>
    </message>
    <message>
      <source>Height range (HSR), the largest</source>
      <translation>Rango de alturas (HSR), el mayor</translation>
    </message>
    <message>
      <source>Height range and steep radius</source>
      <translation>Rango de alturas y radio de pendiente abrupta</translation>
    </message>
    <message>
      <source>Height range of {layer}</source>
      <translation>Rango de alturas de {layer}</translation>
    </message>
    <message>
      <source>Height-defined separating radius (m)</source>
      <translation>Radio de separación definido por las alturas (m)</translation>
    </message>
    <message>
      <source>Heights above sea level, in any CRS. It is used as it is: don't reproject or resample it first.</source>
      <translation>Alturas sobre el nivel del mar, en cualquier SRC. Se usa tal cual: no lo reproyecte ni lo remuestree antes.</translation>
    </message>
    <message>
      <source>Heights below zero</source>
      <translation>Las alturas negativas</translation>
    </message>
    <message>
      <source>Highest in loop</source>
      <translation>Más alta en el circuito</translation>
    </message>
    <message>
      <source>Horizontal gradient</source>
      <translation>Gradiente horizontal</translation>
    </message>
    <message>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <source>Hours by which the clock is ahead of UTC</source>
      <translation>Horas que el reloj va por delante de UTC</translation>
    </message>
    <message>
      <source>How a single number spells an angle. Automatic: as the file says, or else decimal degrees.</source>
      <translation>Cómo expresa un ángulo un solo número. Automático: como diga el archivo, o si no, grados decimales.</translation>
    </message>
    <message>
      <source>How many processor cores to use. 0 uses them all.</source>
      <translation>Cuántos núcleos del procesador se usan. Con 0 se usan todos.</translation>
    </message>
    <message>
      <source>How much of the top of the DEM's ground is ice.</source>
      <translation>Cuánto de la parte superior del terreno del MDE es hielo.</translation>
    </message>
    <message>
      <source>Hybrid: inner zone and FFT (Goyal et al. 2020)</source>
      <translation>Híbrido: zona interior y FFT (Goyal et al. 2020)</translation>
    </message>
    <message>
      <source>Hybrid: kind of separating radius</source>
      <translation>Híbrido: tipo de radio de separación</translation>
    </message>
    <message>
      <source>Hybrid: rule for the inner zone</source>
      <translation>Híbrido: regla para la zona interior</translation>
    </message>
    <message>
      <source>Hybrid: separating radius (m)</source>
      <translation>Híbrido: radio de separación (m)</translation>
    </message>
    <message>
      <source>Hybrid: subintervals of a cell</source>
      <translation>Híbrido: subintervalos de una celda</translation>
    </message>
    <message>
      <source>Hybrid: terms of the series</source>
      <translation>Híbrido: términos de la serie</translation>
    </message>
    <message>
      <source>Ice density (kg/m³)</source>
      <translation>Densidad del hielo (kg/m³)</translation>
    </message>
    <message>
      <source>Ice thickness</source>
      <translation>Espesor del hielo</translation>
    </message>
    <message>
      <source>Import gravimeter readings</source>
      <translation>Importar lecturas de gravímetro</translation>
    </message>
    <message>
      <source>Import gravity stations</source>
      <translation>Importar estaciones gravimétricas</translation>
    </message>
    <message>
      <source>Imports a table of gravity stations, computes their complete Bouguer anomalies from a DEM, and writes a report. For more options, run its two steps yourself: Import gravity stations, then Bouguer anomaly.</source>
      <translation>Importa una tabla de estaciones gravimétricas, calcula sus anomalías de Bouguer completas a partir de un MDE y escribe un informe. Para más opciones, ejecute sus dos pasos por separado: «Importar estaciones gravimétricas» y después «Anomalía de Bouguer».</translation>
    </message>
    <message>
      <source>In a model, any of them can feed the separating radius of the hybrid method. The optional raster shows which ground forces a large radius. The automatic method needs none of this.</source>
      <translation>En un modelo, cualquiera de ellos puede servir de radio de separación del método híbrido. El ráster opcional muestra qué terreno obliga a usar un radio grande. El método automático no necesita nada de esto.</translation>
    </message>
    <message>
      <source>In each loop: 0 for none, 1 for a line, 2 for a parabola.</source>
      <translation>En cada circuito: 0 para ninguna, 1 para una recta, 2 para una parábola.</translation>
    </message>
    <message>
      <source>In the column {name}, “{text}” on line {line} was read with a decimal point, though other cells have decimal commas. If it is text for thousands, convert the column to numbers in the spreadsheet.</source>
      <translation>En la columna {name}, «{text}» en la línea {line} se leyó con punto decimal, aunque otras celdas tienen coma decimal. Si es un texto con separador de miles, convierta la columna en números en la hoja de cálculo.</translation>
    </message>
    <message>
      <source>In the column {name}, “{text}” was read as {value:g}, since the decimal mark is “{mark}”. Lines like it: {lines}. If that is wrong, set DECIMAL_MARK.</source>
      <translation>En la columna {name}, «{text}» se leyó como {value:g}, ya que el separador decimal es «{mark}». Líneas similares: {lines}. Si no es correcto, defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>In the dial table, the row for {counter:g} misses the next row by {misfit:.2f} mGal. Correct its value or its factor.</source>
      <translation>En la tabla del dial, la fila de {counter:g} se aparta {misfit:.2f} mGal de la siguiente. Corrija su valor o su factor.</translation>
    </message>
    <message>
      <source>In the field {name}, “{text}” could mean {small:g} or {large:g}. Convert the field to numbers, or write it without thousands marks and with a decimal point.</source>
      <translation>En el campo {name}, «{text}» podría significar {small:g} o {large:g}. Convierta el campo en numérico, o escríbalo sin separadores de miles y con punto decimal.</translation>
    </message>
    <message>
      <source>In the field {name}, “{text}” was read as {value:g}, since other values have the decimal mark “{mark}”. If that is wrong, write every value with the same mark.</source>
      <translation>En el campo {name}, «{text}» se leyó como {value:g}, porque otros valores tienen el separador decimal «{mark}». Si no es correcto, escriba todos los valores con el mismo separador.</translation>
    </message>
    <message>
      <source>In the map's unit, usually mGal. Empty: a round number.</source>
      <translation>En la unidad del mapa, normalmente mGal. Vacío: un número redondo.</translation>
    </message>
    <message>
      <source>In this CRS, the cells' size on the ground changes by a factor of {factor:.1f} across the survey. The cell size and the blanking distance hold in its middle. An equal-area projection would be fairer.</source>
      <translation>En este SRC, el tamaño de las celdas sobre el terreno cambia en un factor de {factor:.1f} a lo largo del levantamiento. El tamaño de celda y la distancia de blanqueo valen en su centro. Sería mejor una proyección equivalente.</translation>
    </message>
    <message>
      <source>In this order. Empty: all of them, or for GRAVSOFT all that hold numbers.</source>
      <translation>En este orden. Vacío: todos, o para GRAVSOFT todos los numéricos.</translation>
    </message>
    <message>
      <source>Index line</source>
      <translation>Isolínea maestra</translation>
    </message>
    <message>
      <source>Inner radius (m)</source>
      <translation>Radio interior (m)</translation>
    </message>
    <message>
      <source>Inner zones from field estimates</source>
      <translation>Zonas interiores a partir de estimaciones de campo</translation>
    </message>
    <message>
      <source>Inner zones of {layer}</source>
      <translation>Zonas interiores de {layer}</translation>
    </message>
    <message>
      <source>Install numba and pyfftw for the fast path, and scipy if it is missing</source>
      <translation>Instalar numba y pyfftw para el modo rápido, y scipy si falta</translation>
    </message>
    <message>
      <source>Instrument height (m)</source>
      <translation>Altura del instrumento (m)</translation>
    </message>
    <message>
      <source>Instrument height (m), by station</source>
      <translation>Altura del instrumento (m), por estación</translation>
    </message>
    <message>
      <source>International formula of 1930</source>
      <translation>Fórmula internacional de 1930</translation>
    </message>
    <message>
      <source>Interpolate</source>
      <translation>Interpolar</translation>
    </message>
    <message>
      <source>Interpolated bicubically from the grid</source>
      <translation>Interpolada de forma bicúbica a partir de la malla</translation>
    </message>
    <message>
      <source>Interpolated bicubically, instead of a DEM. It must have this run's density and shape of the Earth.</source>
      <translation>Se interpola de forma bicúbica, en lugar de usar un MDE. Debe tener la misma densidad y forma de la Tierra que esta ejecución.</translation>
    </message>
    <message>
      <source>Interpolated cells get the same error as measured ones, though theirs is far larger. Near voids the map is too hopeful, unless a raster of errors says otherwise.</source>
      <translation>Las celdas interpoladas reciben el mismo error que las medidas, aunque el suyo es mucho mayor. Cerca de los huecos el mapa es demasiado optimista, salvo que un ráster de errores indique otra cosa.</translation>
    </message>
    <message>
      <source>Interpolating voids or steep nodes needs the package scipy, which this Python lacks. Run the tool Check set-up with the install ticked, or do without the interpolation.</source>
      <translation>Para interpolar huecos o nodos abruptos se necesita el paquete scipy, que falta en este Python. Ejecute la herramienta «Comprobar la instalación» con la casilla de instalación marcada, o prescinda de la interpolación.</translation>
    </message>
    <message>
      <source>Isostasy: include the far zone</source>
      <translation>Isostasia: incluir la zona lejana</translation>
    </message>
    <message>
      <source>Isostatic anomalies of {layer}</source>
      <translation>Anomalías isostáticas de {layer}</translation>
    </message>
    <message>
      <source>Isostatic anomaly</source>
      <translation>Anomalía isostática</translation>
    </message>
    <message>
      <source>Isostatic compensation</source>
      <translation>Compensación isostática</translation>
    </message>
    <message>
      <source>Isostatic model</source>
      <translation>Modelo isostático</translation>
    </message>
    <message>
      <source>It adds to the error above. Once any error is given, an adjusted survey's gravity_sd is taken.</source>
      <translation>Se suma al error anterior. En cuanto se da algún error, se toma el gravity_sd de un levantamiento ajustado.</translation>
    </message>
    <message>
      <source>It also reads Geosoft XYZ, ASEG-GDF2 (.dat with .dfn), NOAA's fixed widths (with .fmt), and printed listings with aligned columns.</source>
      <translation>También lee XYZ de Geosoft, ASEG-GDF2 (.dat con .dfn), los anchos fijos de la NOAA (con .fmt) y listados impresos con columnas alineadas.</translation>
    </message>
    <message>
      <source>It comes back with the terrain removed.</source>
      <translation>Se devuelve sin el efecto del terreno.</translation>
    </message>
    <message>
      <source>It fits times {shift:+g} hours from these. Check the meter's clock and zone.</source>
      <translation>Encaja con horas desplazadas {shift:+g} h respecto a estas. Revise el reloj y la zona horaria del gravímetro.</translation>
    </message>
    <message>
      <source>It fits times {shift:+g} hours from these. Set the offset from UTC to {offset:g}.</source>
      <translation>Encaja con horas desplazadas {shift:+g} h respecto a estas. Ponga el desfase respecto a UTC en {offset:g}.</translation>
    </message>
    <message>
      <source>It fits with east and west exchanged. Check the longitudes' sign.</source>
      <translation>Encaja si se intercambian el este y el oeste. Revise el signo de las longitudes.</translation>
    </message>
    <message>
      <source>It holds no readings. Export it again.</source>
      <translation>No contiene lecturas. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>It is an effect, to be subtracted from observations. g_z is in mGal, positive down. potential is in m²/s², and zeta is the height anomaly in metres. xi and eta are the deflections to the north and east, in arc-seconds. The gradients are in eötvös, along true east, north and up.</source>
      <translation>Es un efecto, que se resta de las observaciones. g_z está en mGal, positivo hacia abajo. potential está en m²/s², y zeta es la anomalía de altura en metros. xi y eta son las desviaciones al norte y al este, en segundos de arco. Los gradientes están en eötvös, según el este, el norte y la vertical verdaderos.</translation>
    </message>
    <message>
      <source>It is blank beyond {distance:,g} m from a station.</source>
      <translation>Queda en blanco a más de {distance:,g} m de una estación.</translation>
    </message>
    <message>
      <source>It is not from a CG-5, CG-6 or Burris meter, and no row names the columns of a table. Call them station, date, time and reading.</source>
      <translation>No es de un gravímetro CG-5, CG-6 o Burris, y ninguna fila nombra las columnas de una tabla. Llámelas station, date, time y reading.</translation>
    </message>
    <message>
      <source>It reads the files of Scintrex CG-5 and CG-6 and ZLS Burris meters as saved, and text tables or workbooks with columns such as station, date, time and reading.</source>
      <translation>Lee tal cual los archivos de los gravímetros Scintrex CG-5 y CG-6 y ZLS Burris, y tablas de texto o libros con columnas como estación, fecha, hora y lectura.</translation>
    </message>
    <message>
      <source>Its heights at the same nodes, for a residual terrain or a layer.</source>
      <translation>Sus alturas en los mismos nodos, para un terreno residual o una capa.</translation>
    </message>
    <message>
      <source>Its name, as in the readings.</source>
      <translation>Su nombre, como en las lecturas.</translation>
    </message>
    <message>
      <source>Its name, or its number counted from 1. Empty: found from the header.</source>
      <translation>Su nombre, o su número contando desde 1. Vacío: se deduce del encabezado.</translation>
    </message>
    <message>
      <source>Its name. Empty: the one sheet that has coordinates.</source>
      <translation>Su nombre. Vacío: la única hoja que tenga coordenadas.</translation>
    </message>
    <message>
      <source>Its other rasters were left out: {names}.</source>
      <translation>Sus otros rásteres se omitieron: {names}.</translation>
    </message>
    <message>
      <source>Keep both as given (air, ship, underground)</source>
      <translation>Dejar ambos como están (aire, barco, subsuelo)</translation>
    </message>
    <message>
      <source>Keep what looks like fill as ground</source>
      <translation>Conservar como terreno lo que parece relleno</translation>
    </message>
    <message>
      <source>Known terrain correction (mGal)</source>
      <translation>Corrección topográfica conocida (mGal)</translation>
    </message>
    <message>
      <source>Lake water density (kg/m³)</source>
      <translation>Densidad del agua de los lagos (kg/m³)</translation>
    </message>
    <message>
      <source>Land or a ship, where a negative height is the sea floor's</source>
      <translation>Tierra o un barco, donde una altura negativa es la del fondo marino</translation>
    </message>
    <message>
      <source>Land stations stand on the ground, so a difference is an error of the DEM or of the position.</source>
      <translation>Las estaciones terrestres están sobre el terreno, así que una diferencia es un error del MDE o de la posición.</translation>
    </message>
    <message>
      <source>Largest correction (mGal)</source>
      <translation>Corrección máxima (mGal)</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitud</translation>
    </message>
    <message>
      <source>Latitude and longitude seem swapped on these lines, which are kept without a point: {lines}.</source>
      <translation>La latitud y la longitud parecen intercambiadas en estas líneas, que se conservan sin punto: {lines}.</translation>
    </message>
    <message>
      <source>Latitude and longitude seem swapped: on line {line}, the latitude {y} is {value:.10g}. Set X_COLUMN to {y} and Y_COLUMN to {x}, or correct the header.</source>
      <translation>La latitud y la longitud parecen intercambiadas: en la línea {line}, la latitud {y} vale {value:.10g}. Indique {y} en X_COLUMN y {x} en Y_COLUMN, o corrija el encabezado.</translation>
    </message>
    <message>
      <source>Latitude or longitude is out of range on these lines, which are kept without a point: {lines}.</source>
      <translation>La latitud o la longitud está fuera de rango en estas líneas, que se conservan sin punto: {lines}.</translation>
    </message>
    <message>
      <source>Latitude or northing column</source>
      <translation>Columna de latitud o coordenada norte</translation>
    </message>
    <message>
      <source>Leave out and warn</source>
      <translation>Omitir y advertir</translation>
    </message>
    <message>
      <source>Leaves out the ground nearer than this, for instance where it was surveyed in the field.</source>
      <translation>Omite el terreno más cercano que esta distancia, por ejemplo cuando se levantó en campo.</translation>
    </message>
    <message>
      <source>Left out in turn, the stations differ from the surface through their neighbours by {rms:.3g} {unit} rms, and by {median:.3g} {unit} at the median. That is the map's error between stations.</source>
      <translation>Omitidas por turno, las estaciones difieren de la superficie que pasa por sus vecinas en {rms:.3g} {unit} rms, y en {median:.3g} {unit} en la mediana. Ese es el error del mapa entre estaciones.</translation>
    </message>
    <message>
      <source>Lie under sea water</source>
      <translation>Están bajo agua de mar</translation>
    </message>
    <message>
      <source>Limits the result to the nodes in this area. The ground around it still counts. Empty: the whole DEM.</source>
      <translation>Limita el resultado a los nodos de esta área. El terreno que la rodea sigue contando. Vacío: todo el MDE.</translation>
    </message>
    <message>
      <source>Line with the column names</source>
      <translation>Línea con los nombres de las columnas</translation>
    </message>
    <message>
      <source>Line {line} announces {announced:,} stations, but {count:,} follow. Check that the file is whole.</source>
      <translation>La línea {line} anuncia {announced:,} estaciones, pero siguen {count:,}. Compruebe que el archivo está completo.</translation>
    </message>
    <message>
      <source>Line {line} does not have the {count} fields that the .dfn file defines, by their widths or between blanks. Correct one of the files, or move the .dfn file away to read this one as a plain table.</source>
      <translation>La línea {line} no tiene los {count} campos que define el archivo .dfn, ni por sus anchos ni entre blancos. Corrija uno de los archivos, o aparte el .dfn para leer este como una tabla simple.</translation>
    </message>
    <message>
      <source>Line {line} ends within a number, so its decimals cannot be placed. Correct or delete the line.</source>
      <translation>La línea {line} termina en medio de un número, así que no se pueden situar sus decimales. Corrija o borre la línea.</translation>
    </message>
    <message>
      <source>Line {line} has no date, and no header gives one. Export the whole dump.</source>
      <translation>La línea {line} no tiene fecha, y ninguna cabecera la da. Exporte el volcado completo.</translation>
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns, and spaces do not show which belongs where. Write NA for a missing value and put names with spaces in quotes, or line the values up under their names and set DELIMITER to aligned columns. If the names are on another line, set HEADER_LINE.</source>
      <translation>La línea {line} tiene {count} valores para {width} columnas, y los espacios no muestran cuál va dónde. Escriba NA para un valor ausente y ponga entre comillas los nombres con espacios, o alinee los valores bajo sus nombres y ponga DELIMITER en columnas alineadas. Si los nombres están en otra línea, indique HEADER_LINE.</translation>
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Give each line a cell for every column, and put values that contain the delimiter in quotes.</source>
      <translation>La línea {line} tiene {count} valores para {width} columnas. Dé a cada línea una celda por columna, y ponga entre comillas los valores que contengan el delimitador.</translation>
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Name every column, put values that contain the delimiter (such as decimal commas) in quotes, or set DELIMITER.</source>
      <translation>La línea {line} tiene {count} valores para {width} columnas. Dé nombre a todas las columnas, ponga entre comillas los valores que contengan el delimitador (como las comas decimales), o defina DELIMITER.</translation>
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Write * for a missing value and put names with spaces in quotes, or set DELIMITER to aligned columns.</source>
      <translation>La línea {line} tiene {count} valores para {width} columnas. Escriba * para un valor ausente y ponga entre comillas los nombres con espacios, o ponga DELIMITER en columnas alineadas.</translation>
    </message>
    <message>
      <source>Line {line} is not valid {encoding} text. Set ENCODING to the file's own (such as cp1252, cp1251, gbk or shift_jis), or retype the line and save the file as UTF-8.</source>
      <translation>La línea {line} no es texto {encoding} válido. Indique en ENCODING la codificación del archivo (como cp1252, cp1251, gbk o shift_jis), o vuelva a escribir la línea y guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <source>Line {line} of {path} has “{text}”, which is no field such as HEIGHT:F9.3. Correct the line.</source>
      <translation>La línea {line} de {path} tiene «{text}», que no es un campo como HEIGHT:F9.3. Corrija la línea.</translation>
    </message>
    <message>
      <source>Line {line} of {path} has “{text}”, which is no field such as “height 24 29 long 1”. Correct the line.</source>
      <translation>La línea {line} de {path} tiene «{text}», que no es un campo como «height 24 29 long 1». Corrija la línea.</translation>
    </message>
    <message>
      <source>Line {line} of {path} is “{text}”, which is not a point in {width} columns like the others. Correct it, or start it with # to leave it out.</source>
      <translation>La línea {line} de {path} es «{text}», que no es un punto en {width} columnas como los demás. Corríjala, o empiécela con # para omitirla.</translation>
    </message>
    <message>
      <source>Line {line} starts a second table, with other columns than line {header}. Put each table in a file of its own.</source>
      <translation>En la línea {line} empieza una segunda tabla, con columnas distintas de las de la línea {header}. Ponga cada tabla en un archivo aparte.</translation>
    </message>
    <message>
      <source>Line {line} was skipped, since it only numbers the columns. If it is a station, write its coordinates with decimals.</source>
      <translation>Se omitió la línea {line}, porque solo numera las columnas. Si es una estación, escriba sus coordenadas con decimales.</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <source>Linear FFT (McCubbine et al. 2017; gentle ground only)</source>
      <translation>FFT lineal (McCubbine et al. 2017; solo relieve suave)</translation>
    </message>
    <message>
      <source>Linear FFT: interpolate over steep nodes</source>
      <translation>FFT lineal: interpolar en los nodos abruptos</translation>
    </message>
    <message>
      <source>Linear free-air gradient (mGal/m)</source>
      <translation>Gradiente lineal de aire libre (mGal/m)</translation>
    </message>
    <message>
      <source>Lines skipped as comments, or for lack of values: {lines}.</source>
      <translation>Líneas omitidas por ser comentarios o carecer de valores: {lines}.</translation>
    </message>
    <message>
      <source>Lines skipped as remarks: {lines} (“{text}”). If one is a station, put it below the header, with a position and without a comment mark.</source>
      <translation>Líneas omitidas como anotaciones: {lines} («{text}»). Si alguna es una estación, póngala debajo del encabezado, con una posición y sin marca de comentario.</translation>
    </message>
    <message>
      <source>Lines skipped as titles, comments or units: {lines} (“{text}”).</source>
      <translation>Líneas omitidas como títulos, comentarios o unidades: {lines} («{text}»).</translation>
    </message>
    <message>
      <source>Lines skipped as totals: {lines} (“{text}”). If one is a station, rename it.</source>
      <translation>Líneas omitidas como totales: {lines} («{text}»). Si alguna es una estación, cámbiele el nombre.</translation>
    </message>
    <message>
      <source>Lines with their level. Every fifth or so is an index line.</source>
      <translation>Líneas con su nivel. Aproximadamente una de cada cinco es maestra.</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitud</translation>
    </message>
    <message>
      <source>Longitude and latitude look swapped: the free-air anomaly is typically {anomaly:,.0f} mGal, and would be {swapped:,.0f} the other way round. Import the stations again with X as the longitude.</source>
      <translation>La longitud y la latitud parecen intercambiadas: el valor típico de la anomalía de aire libre es {anomaly:,.0f} mGal, y sería {swapped:,.0f} en el orden inverso. Importe de nuevo las estaciones con X como longitud.</translation>
    </message>
    <message>
      <source>Longitude or easting column</source>
      <translation>Columna de longitud o coordenada este</translation>
    </message>
    <message>
      <source>Longitudes run from 0 to 360. The points were placed between -180 and 180, and the column keeps its values. Lines: {lines}.</source>
      <translation>Las longitudes van de 0 a 360. Los puntos se situaron entre -180 y 180, y la columna conserva sus valores. Líneas: {lines}.</translation>
    </message>
    <message>
      <source>Longman's in place of the meter's</source>
      <translation>La de Longman en lugar de la del gravímetro</translation>
    </message>
    <message>
      <source>Longman's is computed for each station's position, with the factor 1.16.</source>
      <translation>La de Longman se calcula para la posición de cada estación, con el factor 1.16.</translation>
    </message>
    <message>
      <source>Loop</source>
      <translation>Circuito</translation>
    </message>
    <message>
      <source>Loops</source>
      <translation>Circuitos</translation>
    </message>
    <message>
      <source>Loops and closures</source>
      <translation>Circuitos y cierres</translation>
    </message>
    <message>
      <source>Lowered prism</source>
      <translation>Prisma descendido</translation>
    </message>
    <message>
      <source>Lowest in loop</source>
      <translation>Más baja en el circuito</translation>
    </message>
    <message>
      <source>Makes a map from stations, with shaded relief and labelled contours.</source>
      <translation>Crea un mapa a partir de estaciones, con relieve sombreado e isolíneas rotuladas.</translation>
    </message>
    <message>
      <source>Makes a point layer from a text table or an xlsx workbook, with every column and numbers as numbers.</source>
      <translation>Crea una capa de puntos a partir de una tabla de texto o de un libro xlsx, con todas las columnas y los números como números.</translation>
    </message>
    <message>
      <source>Makes one table of a survey's readings, in mGal and UTC, for Adjust a gravity survey.</source>
      <translation>Reúne en una tabla las lecturas de un levantamiento, en mGal y UTC, para Ajustar un levantamiento gravimétrico.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map of {field}, {layer}</source>
      <translation>Mapa de {field}, {layer}</translation>
    </message>
    <message>
      <source>Map of {name}</source>
      <translation>Mapa de {name}</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <source>Maps and their filters need the package scipy, which this Python lacks. Run the tool Check set-up with the install ticked.</source>
      <translation>Los mapas y sus filtros necesitan el paquete scipy, que falta en este Python. Ejecute la herramienta Comprobar la instalación con la casilla de instalar marcada.</translation>
    </message>
    <message>
      <source>Maps how far errors in a DEM's heights move its terrain correction.</source>
      <translation>Cartografía cuánto cambia la corrección topográfica por los errores de las alturas de un MDE.</translation>
    </message>
    <message>
      <source>Masses</source>
      <translation>Masas</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean correction (mGal)</source>
      <translation>Corrección media (mGal)</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Memory limit (MB)</source>
      <translation>Límite de memoria (MB)</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Minutes were added to {name} alone. Name the columns of minutes lon_min and lat_min.</source>
      <translation>Solo se sumaron minutos a {name}. Llame lon_min y lat_min a las columnas de minutos.</translation>
    </message>
    <message>
      <source>Misfit (mGal)</source>
      <translation>Discrepancia (mGal)</translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation>Mes, día, año</translation>
    </message>
    <message>
      <source>More than {limit:g} m from the DEM</source>
      <translation>A más de {limit:g} m del MDE</translation>
    </message>
    <message>
      <source>Most points lie inside the terrain. Check the unit of their heights, and whether those are altitudes or clearances above the ground.</source>
      <translation>La mayoría de los puntos quedan dentro del terreno. Compruebe la unidad de sus alturas, y si son altitudes o alturas sobre el terreno.</translation>
    </message>
    <message>
      <source>Most water depths are negative. Give them as positive values.</source>
      <translation>La mayoría de las profundidades son negativas. Indíquelas como valores positivos.</translation>
    </message>
    <message>
      <source>Move the station to the ground</source>
      <translation>Mover la estación al terreno</translation>
    </message>
    <message>
      <source>Much of the ground lies far below sea level, and is taken as dry. If it is sea floor, its water is missing: set the advanced parameter “Heights below zero” to “Lie under sea water”.</source>
      <translation>Gran parte del terreno está muy por debajo del nivel del mar, y se toma como tierra firme. Si es fondo marino, falta su agua: en el parámetro avanzado «Las alturas negativas», elija «Están bajo agua de mar».</translation>
    </message>
    <message>
      <source>Multiplies the readings, before a tide is added.</source>
      <translation>Multiplica las lecturas, antes de sumar una marea.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <source>Name your observed components and their axes under the advanced parameters, to get them back with the terrain removed, as xx_corr and so on.</source>
      <translation>Indique sus componentes observadas y los ejes de estas en los parámetros avanzados para obtenerlas sin el efecto del terreno, como xx_corr, etc.</translation>
    </message>
    <message>
      <source>Names and gravity. Those that were read are held exactly.</source>
      <translation>Nombres y gravedad. Las que se leyeron se mantienen exactas.</translation>
    </message>
    <message>
      <source>Needs two bases of different gravity.</source>
      <translation>Necesita dos bases de distinta gravedad.</translation>
    </message>
    <message>
      <source>Negative heights can mark ships only if they are above sea level. Use no geoid or ellipsoid.</source>
      <translation>Las alturas negativas solo pueden señalar barcos si se refieren al nivel del mar. No use geoide ni elipsoide.</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address} ({reason}). Check that it is running, and that the address looks like tcp://host:8786.</source>
      <translation>Ningún planificador de Dask responde en {address} ({reason}). Compruebe que está en marcha, y que la dirección tiene la forma tcp://host:8786.</translation>
    </message>
    <message>
      <source>No Python could be started, so this run stays inside QGIS and uses numpy alone, which is slower. Name a Python in the Processing options, under Providers.</source>
      <translation>No se pudo iniciar ningún Python, por lo que esta ejecución se hace dentro de QGIS y solo con numpy, que es más lento. Indique un Python en las opciones de Procesado, en «Proveedores».</translation>
    </message>
    <message>
      <source>No active readings lead from these stations to a base, so they have no gravity: {names}. Add a tie, or give one of them as a base.</source>
      <translation>Ninguna lectura activa lleva de estas estaciones a una base, así que no tienen gravedad: {names}. Añada un enlace, o dé una de ellas como base.</translation>
    </message>
    <message>
      <source>No base has an active reading. The bases are {bases}, and the stations are {names}. Spell them alike.</source>
      <translation>Ninguna base tiene una lectura activa. Las bases son {bases}, y las estaciones son {names}. Escríbalas igual.</translation>
    </message>
    <message>
      <source>No base is given, so gravity is relative to {name}. Anomalies need a base.</source>
      <translation>No se ha dado ninguna base, así que la gravedad es relativa a {name}. Las anomalías necesitan una base.</translation>
    </message>
    <message>
      <source>No cell's centre lies within {distance:g} m of a station, so the map would be blank. Give a longer blanking distance, in metres.</source>
      <translation>Ningún centro de celda está a menos de {distance:g} m de una estación, así que el mapa quedaría en blanco. Indique una distancia de blanqueo mayor, en metros.</translation>
    </message>
    <message>
      <source>No comment above the values has one name for each of the {count} columns. Put names with spaces in quotes, or set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, counted from 1.</source>
      <translation>Ningún comentario sobre los valores tiene un nombre para cada una de las {count} columnas. Ponga entre comillas los nombres con espacios, o ponga en X_COLUMN e Y_COLUMN los números de las columnas de coordenadas, contados desde 1.</translation>
    </message>
    <message>
      <source>No datum shift was applied to {count:,} stations on the way from {source} to {target}, so they may be misplaced by some hundred metres. Choose a transformation in the project's properties and install its grid, or assign a CRS that names its datum.</source>
      <translation>No se aplicó ningún cambio de datum a {count:,} estaciones al pasar de {source} a {target}, por lo que pueden estar desplazadas unos cientos de metros. Elija una transformación en las propiedades del proyecto e instale su rejilla, o asigne un SRC que indique su datum.</translation>
    </message>
    <message>
      <source>No file is given. Choose the files of readings.</source>
      <translation>No se ha dado ningún archivo. Elija los archivos de lecturas.</translation>
    </message>
    <message>
      <source>No output layer is set. Choose a file, or a temporary layer.</source>
      <translation>No se ha indicado una capa de salida. Elija un archivo o una capa temporal.</translation>
    </message>
    <message>
      <source>No pair of cells is steeper than 45°.</source>
      <translation>Ningún par de celdas tiene una pendiente mayor de 45°.</translation>
    </message>
    <message>
      <source>No pair of columns is named like longitude and latitude, easting and northing, or X and Y. Set X_COLUMN and Y_COLUMN to two of those on line {line}: {names}. If the names are on another line, set HEADER_LINE.</source>
      <translation>Ningún par de columnas se llama como longitud y latitud, este y norte, o X e Y. Ponga en X_COLUMN e Y_COLUMN dos de las de la línea {line}: {names}. Si los nombres están en otra línea, indique HEADER_LINE.</translation>
    </message>
    <message>
      <source>No quantity is chosen. Choose at least one, such as gravity.</source>
      <translation>No se ha elegido ninguna magnitud. Elija al menos una, como la gravedad.</translation>
    </message>
    <message>
      <source>No reading counts as better than 0.005 mGal.</source>
      <translation>Ninguna lectura cuenta como mejor que 0.005 mGal.</translation>
    </message>
    <message>
      <source>No reading is checked by another, so there are no standard deviations.</source>
      <translation>Ninguna lectura queda comprobada por otra, así que no hay desviaciones típicas.</translation>
    </message>
    <message>
      <source>No rock has a density of {density:g}. Give it in kg/m³, such as 2670.</source>
      <translation>Ninguna roca tiene una densidad de {density:g}. Indíquela en kg/m³, por ejemplo 2670.</translation>
    </message>
    <message>
      <source>No row of column names was found above rows of numbers. Set HEADER_LINE to its line, or set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, counted from 1. Check DELIMITER if you set it.</source>
      <translation>No se encontró una fila de nombres de columna sobre filas de números. Ponga su línea en HEADER_LINE, o ponga en X_COLUMN e Y_COLUMN los números de las columnas de coordenadas, contados desde 1. Revise DELIMITER si lo indicó.</translation>
    </message>
    <message>
      <source>No shift of the clock fits. Check the date, and the position in the meter and in the sites.</source>
      <translation>Ningún desplazamiento del reloj encaja. Revise la fecha, y la posición en el gravímetro y en los sitios.</translation>
    </message>
    <message>
      <source>No single density is estimated, since this run's varies by place.</source>
      <translation>No se estima una densidad única, ya que la de esta ejecución varía según el lugar.</translation>
    </message>
    <message>
      <source>No site gives a position for these stations: {names}. Add them to a table of sites, under the same names.</source>
      <translation>Ningún sitio da la posición de estas estaciones: {names}. Añádalas a una tabla de sitios, con los mismos nombres.</translation>
    </message>
    <message>
      <source>No sites were found in {path}. It needs columns called station, longitude, latitude and height, or points with a CRS and a field called station.</source>
      <translation>No se encontraron sitios en {path}. Necesita columnas llamadas station, longitude, latitude y height, o puntos con un SRC y un campo llamado station.</translation>
    </message>
    <message>
      <source>No station has a position in the columns {x} and {y}. Fill them in, or set X_COLUMN and Y_COLUMN.</source>
      <translation>Ninguna estación tiene posición en las columnas {x} y {y}. Rellénelas, o defina X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <source>No station has both a value and a place in the map's CRS. Check the field and the CRS.</source>
      <translation>Ninguna estación tiene a la vez un valor y una posición en el SRC del mapa. Revise el campo y el SRC.</translation>
    </message>
    <message>
      <source>No station lies inside the extent. Check the extent and its CRS, or leave it empty.</source>
      <translation>Ninguna estación cae dentro de la extensión. Revise la extensión y su SRC, o déjela vacía.</translation>
    </message>
    <message>
      <source>No transformation leads from {source} to {target}, so the stations' coordinates were taken as they are. Assign each layer its true CRS.</source>
      <translation>No hay ninguna transformación de {source} a {target}, por lo que las coordenadas de las estaciones se tomaron tal cual. Asigne a cada capa su verdadero SRC.</translation>
    </message>
    <message>
      <source>No value: see the note</source>
      <translation>Sin valor: vea la nota</translation>
    </message>
    <message>
      <source>No working numba can be installed for this Python ({reason}). Everything still works, more slowly. For the fast path, name a Python of your own that has GDAL and numba in the Processing options, under Providers.</source>
      <translation>No se puede instalar un numba que funcione en este Python ({reason}). Todo sigue funcionando, aunque más despacio. Para el modo rápido, indique un Python propio que tenga GDAL y numba en las opciones de Procesado, en «Proveedores».</translation>
    </message>
    <message>
      <source>Nodes where the altitude lies inside the terrain are nodata. The FFT methods need an altitude above all the ground.</source>
      <translation>Los nodos en los que la altitud cae dentro del terreno quedan sin datos. Los métodos FFT necesitan una altitud superior a todo el terreno.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>None of the stations lies on the DEM. Check the CRS of both layers, and that longitude and latitude are not swapped.</source>
      <translation>Ninguna de las estaciones cae en el MDE. Compruebe el SRC de ambas capas, y que la longitud y la latitud no estén intercambiadas.</translation>
    </message>
    <message>
      <source>Normal gravity</source>
      <translation>Gravedad normal</translation>
    </message>
    <message>
      <source>North, east, down (NED)</source>
      <translation>Norte, este, abajo (NED)</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <source>Nothing can be installed, since no Python could be started. Name one in the Processing options, under Providers.</source>
      <translation>No se puede instalar nada, porque no se pudo iniciar ningún Python. Indique uno en las opciones de Procesado, en «Proveedores».</translation>
    </message>
    <message>
      <source>Observed gravity</source>
      <translation>Gravedad observada</translation>
    </message>
    <message>
      <source>Observed {name} (E)</source>
      <translation>Componente {name} observada (E)</translation>
    </message>
    <message>
      <source>Of the residual if that is made, and else of the result.</source>
      <translation>Del residual si se crea y, si no, del resultado.</translation>
    </message>
    <message>
      <source>Of {path}, the variable {name} was read.</source>
      <translation>De {path} se leyó la variable {name}.</translation>
    </message>
    <message>
      <source>Off the ground</source>
      <translation>Fuera del terreno</translation>
    </message>
    <message>
      <source>Off the ground, only cba_sd is given, and only with a DEM: the depth's error is not known.</source>
      <translation>Fuera del terreno solo se da cba_sd, y solo con un MDE: no se conoce el error de la profundidad.</translation>
    </message>
    <message>
      <source>On line {line}, the date “{text}” could be {one} or {other}. Set DATE_ORDER.</source>
      <translation>En la línea {line}, la fecha «{text}» podría ser {one} o {other}. Indique DATE_ORDER.</translation>
    </message>
    <message>
      <source>On line {line}, the hemisphere of “{text}” in the column {name} is unclear. Give every value either a sign or a compass letter, and leave the hemisphere out of the column's name. If positive longitudes are west and negative ones east, set POSITIVE_WEST.</source>
      <translation>En la línea {line}, no está claro el hemisferio de «{text}» en la columna {name}. Dé a cada valor un signo o una letra cardinal, y quite el hemisferio del nombre de la columna. Si las longitudes positivas son oeste y las negativas este, active POSITIVE_WEST.</translation>
    </message>
    <message>
      <source>On line {line}, the letter in “{text}” means east in some languages and west in others. If it is west, set POSITIVE_WEST. If it is east, write E instead.</source>
      <translation>En la línea {line}, la letra de «{text}» significa este en unos idiomas y oeste en otros. Si es oeste, active POSITIVE_WEST. Si es este, escriba E.</translation>
    </message>
    <message>
      <source>On line {line}, the value in {name} is too long for a shapefile. Save as GeoPackage.</source>
      <translation>En la línea {line}, el valor de {name} es demasiado largo para un archivo shape. Guarde como GeoPackage.</translation>
    </message>
    <message>
      <source>On line {line}, {name} is “{text}”. Write 1 or 0.</source>
      <translation>En la línea {line}, {name} es «{text}». Escriba 1 o 0.</translation>
    </message>
    <message>
      <source>On line {line}, {value:.10g} in the column {name} is no angle of the form {form}, since it has over 60 minutes or seconds. Correct the line, or set ANGLE_FORMAT.</source>
      <translation>En la línea {line}, {value:.10g} en la columna {name} no es un ángulo de la forma {form}, pues tiene más de 60 minutos o segundos. Corrija la línea, o indique ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} could be a true number, or text with a thousands point. Convert the column to numbers in the spreadsheet.</source>
      <translation>En la línea {line}, «{text}» en la columna {name} podría ser un número auténtico, o un texto con punto de miles. Convierta la columna en números en la hoja de cálculo.</translation>
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} could mean {small:g} or {large:g}. Set DECIMAL_MARK.</source>
      <translation>En la línea {line}, «{text}» en la columna {name} podría significar {small:g} o {large:g}. Defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} has the compass letter of the other coordinate: latitude and longitude are swapped. Correct the line, or set X_COLUMN to the longitudes and Y_COLUMN to the latitudes.</source>
      <translation>En la línea {line}, «{text}» en la columna {name} lleva la letra cardinal de la otra coordenada: la latitud y la longitud están intercambiadas. Corrija la línea, o indique las longitudes en X_COLUMN y las latitudes en Y_COLUMN.</translation>
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} is not a number. Correct it, or empty the cell.</source>
      <translation>En la línea {line}, «{text}» en la columna {name} no es un número. Corríjalo, o vacíe la celda.</translation>
    </message>
    <message>
      <source>On line {line}, “{text}” is not a date and a time like the others. Write it as 2024-03-31 14:05, or check DATE_ORDER.</source>
      <translation>En la línea {line}, «{text}» no es una fecha y hora como las demás. Escríbala como 2024-03-31 14:05, o revise DATE_ORDER.</translation>
    </message>
    <message>
      <source>On the map's own grid. Derivatives are per kilometre, and the tilt is in degrees.</source>
      <translation>En la malla del propio mapa. Las derivadas son por kilómetro, y el ángulo de inclinación va en grados.</translation>
    </message>
    <message>
      <source>On the mark. It is held exactly.</source>
      <translation>Sobre la señal. Se mantiene exacta.</translation>
    </message>
    <message>
      <source>One HTML page that needs no other file.</source>
      <translation>Una sola página HTML que no necesita ningún otro archivo.</translation>
    </message>
    <message>
      <source>One band for each result, on the DEM's own grid, with the settings in its metadata.</source>
      <translation>Una banda por resultado, en la propia malla del MDE, con los ajustes en sus metadatos.</translation>
    </message>
    <message>
      <source>One band, called anomaly.</source>
      <translation>Una banda, llamada anomaly.</translation>
    </message>
    <message>
      <source>One feature for each reading, in the files' order.</source>
      <translation>Un objeto por lectura, en el orden de los archivos.</translation>
    </message>
    <message>
      <source>One feature for each reading, with its loop, tide, drift and residual.</source>
      <translation>Un objeto por lectura, con su circuito, marea, deriva y residuo.</translation>
    </message>
    <message>
      <source>One feature for each station, in the file's order.</source>
      <translation>Un objeto espacial por estación, en el orden del archivo.</translation>
    </message>
    <message>
      <source>One feature for each station.</source>
      <translation>Un objeto por estación.</translation>
    </message>
    <message>
      <source>One or several, from any of the meters. Each format is found from the content.</source>
      <translation>Uno o varios, de cualquiera de los gravímetros. Cada formato se deduce del contenido.</translation>
    </message>
    <message>
      <source>One standard deviation, in mGal whatever gravity's unit.</source>
      <translation>Una desviación estándar, en mGal sea cual sea la unidad de la gravedad.</translation>
    </message>
    <message>
      <source>One standard deviation, in metres whatever the heights' unit. Any error that is given adds tc_sd.</source>
      <translation>Una desviación estándar, en metros sea cual sea la unidad de las alturas. Al indicar cualquier error se añade tc_sd.</translation>
    </message>
    <message>
      <source>One standard deviation. It moves the Bouguer term and the terrain correction together.</source>
      <translation>Una desviación estándar. Afecta a la vez al término de Bouguer y a la corrección topográfica.</translation>
    </message>
    <message>
      <source>One tile has killed several Dask workers. In case numba is to blame, the job goes on with numpy: the same results, more slowly.</source>
      <translation>Una tesela ha hecho caer a varios trabajadores de Dask. Por si la causa es numba, la tarea continúa con numpy: los mismos resultados, más despacio.</translation>
    </message>
    <message>
      <source>One tile has killed several Dask workers. They may be out of memory: give each more, or fewer threads.</source>
      <translation>Una misma tesela ha hecho caer varios trabajadores de Dask. Puede que les falte memoria: asigne a cada uno más memoria o menos hilos.</translation>
    </message>
    <message>
      <source>Only for the linear free-air correction.</source>
      <translation>Solo para la corrección de aire libre lineal.</translation>
    </message>
    <message>
      <source>Only one of the grid and this run has a density raster. Give the same one to both.</source>
      <translation>Solo la malla o solo esta ejecución usa un ráster de densidad. Indique el mismo para ambas.</translation>
    </message>
    <message>
      <source>Only residual terrain and a layer have a reference surface. Skip that output.</source>
      <translation>Solo el terreno residual y una capa tienen superficie de referencia. Omita esa salida.</translation>
    </message>
    <message>
      <source>Only the direct sum on the sphere has a choice of element. Choose that method and a spherical geometry, or leave the element as tesseroids.</source>
      <translation>Solo la suma directa sobre la esfera permite elegir el elemento. Elija ese método y una forma de la Tierra esférica, o deje «Teseroide» como elemento.</translation>
    </message>
    <message>
      <source>Only the worst {most} of {count} are shown.</source>
      <translation>Solo se muestran los {most} peores de {count}.</translation>
    </message>
    <message>
      <source>Optimal (OSR)</source>
      <translation>Óptimo (OSR)</translation>
    </message>
    <message>
      <source>Optimal separating radius (m)</source>
      <translation>Radio de separación óptimo (m)</translation>
    </message>
    <message>
      <source>Order of dates</source>
      <translation>Orden de las fechas</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <source>Outliers, over {limit:g} robust standard deviations from the median of their {count} neighbours</source>
      <translation>Valores atípicos, a más de {limit:g} desviaciones estándar robustas de la mediana de sus {count} estaciones vecinas</translation>
    </message>
    <message>
      <source>Overrides the kind above. No pair of cells beyond it may be steeper than 45°.</source>
      <translation>Prevalece sobre el tipo anterior. Ningún par de celdas más distantes puede tener una pendiente mayor de 45°.</translation>
    </message>
    <message>
      <source>POSITIVE_WEST does not change longitudes that have a compass letter.</source>
      <translation>POSITIVE_WEST no cambia las longitudes que llevan letra cardinal.</translation>
    </message>
    <message>
      <source>Parker's FFT series</source>
      <translation>Serie FFT de Parker</translation>
    </message>
    <message>
      <source>Parker's method cannot cut a circle, so it takes all the ground in the rectangle that holds the circles.</source>
      <translation>El método de Parker no puede recortar un círculo, por lo que toma todo el terreno del rectángulo que contiene los círculos.</translation>
    </message>
    <message>
      <source>Parker's method keeps a bias, which grows as the base is lowered and as the DEM gets smaller: often tens of eötvös. The automatic method has none.</source>
      <translation>El método de Parker conserva un sesgo, que crece al bajar la base y al reducirse el MDE: a menudo decenas de eötvös. El método automático no lo tiene.</translation>
    </message>
    <message>
      <source>Parker's method takes all cells as one size, but they differ by up to {share:.1f} %.</source>
      <translation>El método de Parker supone todas las celdas del mismo tamaño, pero difieren hasta en un {share:.1f} %.</translation>
    </message>
    <message>
      <source>Parker's method takes all the ground at once, and {cells:,} cells are too many for the memory limit. Raise that, choose a smaller extent and radius, or use Forsberg's or the automatic method.</source>
      <translation>El método de Parker toma todo el terreno a la vez, y {cells:,} celdas son demasiadas para el límite de memoria. Auméntelo, elija una extensión y un radio menores, o use el método de Forsberg o el automático.</translation>
    </message>
    <message>
      <source>Part of the DEM lies outside the area where its CRS is defined. Check the layer's CRS, or clip the DEM to the area that you need.</source>
      <translation>Parte del MDE queda fuera del área en la que está definido su SRC. Compruebe el SRC de la capa, o recorte el MDE al área que necesite.</translation>
    </message>
    <message>
      <source>Pause that starts a new loop (hours)</source>
      <translation>Pausa que inicia un circuito nuevo (horas)</translation>
    </message>
    <message>
      <source>Planar</source>
      <translation>Plana</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <source>Points in any CRS. The result keeps all their fields.</source>
      <translation>Puntos en cualquier SRC. El resultado conserva todos sus campos.</translation>
    </message>
    <message>
      <source>Points may lie on the masses, inside them or far above them. A tolerance of 0.01 mGal also keeps zeta within 1 mm, and the gradients within 0.1 E.</source>
      <translation>Los puntos pueden estar sobre las masas, dentro de ellas o muy por encima. Una tolerancia de 0.01 mGal mantiene además zeta dentro de 1 mm, y los gradientes dentro de 0.1 E.</translation>
    </message>
    <message>
      <source>Points with terrain gradients</source>
      <translation>Puntos con gradientes del terreno</translation>
    </message>
    <message>
      <source>Polar sector</source>
      <translation>Sector polar</translation>
    </message>
    <message>
      <source>Polynomial trend</source>
      <translation>Tendencia polinómica</translation>
    </message>
    <message>
      <source>Positive down, in the unit of the heights. Empty: from the DEM, or from a floor meter's height.</source>
      <translation>Positiva hacia abajo, en la unidad de las alturas. Vacío: del MDE, o de la altura de un gravímetro de fondo.</translation>
    </message>
    <message>
      <source>Positive longitudes are west</source>
      <translation>Las longitudes positivas son oeste</translation>
    </message>
    <message>
      <source>Potential and height anomaly (potential, zeta)</source>
      <translation>Potencial y anomalía de altura (potential, zeta)</translation>
    </message>
    <message>
      <source>Pratt: depth of compensation (m)</source>
      <translation>Pratt: profundidad de compensación (m)</translation>
    </message>
    <message>
      <source>Prefix for the new fields</source>
      <translation>Prefijo de los campos nuevos</translation>
    </message>
    <message>
      <source>Prisms</source>
      <translation>Prismas</translation>
    </message>
    <message>
      <source>Prisms are exact, and here no slower. The other two are the paper's approximations.</source>
      <translation>Los prismas son exactos, y aquí no son más lentos. Las otras dos son las aproximaciones del artículo.</translation>
    </message>
    <message>
      <source>Python for the calculations (empty: find one)</source>
      <translation>Python para los cálculos (vacío: buscar uno)</translation>
    </message>
    <message>
      <source>Quantities</source>
      <translation>Magnitudes</translation>
    </message>
    <message>
      <source>Read as ASEG-GDF2, with the names and nulls in {name}.</source>
      <translation>Leído como ASEG-GDF2, con los nombres y los nulos de {name}.</translation>
    </message>
    <message>
      <source>Read as Geosoft XYZ, with * for a missing value.</source>
      <translation>Leído como XYZ de Geosoft, con * para un valor ausente.</translation>
    </message>
    <message>
      <source>Read as a table of readings, from the columns {names}.</source>
      <translation>Leído como tabla de lecturas, de las columnas {names}.</translation>
    </message>
    <message>
      <source>Read as aligned columns, where a blank is a missing value.</source>
      <translation>Leído como columnas alineadas, donde un blanco es un valor ausente.</translation>
    </message>
    <message>
      <source>Read as an xlsx workbook.</source>
      <translation>Leído como libro xlsx.</translation>
    </message>
    <message>
      <source>Read as fixed-width records, with the columns and implied decimals in {name}.</source>
      <translation>Leído como registros de ancho fijo, con las columnas y los decimales implícitos de {name}.</translation>
    </message>
    <message>
      <source>Read as text with commas between the columns.</source>
      <translation>Leído como texto con comas entre las columnas.</translation>
    </message>
    <message>
      <source>Read as text with semicolons between the columns.</source>
      <translation>Leído como texto con punto y coma entre las columnas.</translation>
    </message>
    <message>
      <source>Read as text with spaces between the columns.</source>
      <translation>Leído como texto con espacios entre las columnas.</translation>
    </message>
    <message>
      <source>Read as text with tabs between the columns.</source>
      <translation>Leído como texto con tabuladores entre las columnas.</translation>
    </message>
    <message>
      <source>Read as text with two or more spaces between the columns.</source>
      <translation>Leído como texto con dos o más espacios entre las columnas.</translation>
    </message>
    <message>
      <source>Read as text with vertical bars between the columns.</source>
      <translation>Leído como texto con barras verticales entre las columnas.</translation>
    </message>
    <message>
      <source>Read as the dump of a Scintrex CG-5.</source>
      <translation>Leído como volcado de un Scintrex CG-5.</translation>
    </message>
    <message>
      <source>Read as the file of a ZLS Burris meter.</source>
      <translation>Leído como archivo de un gravímetro ZLS Burris.</translation>
    </message>
    <message>
      <source>Read as the survey file of a Scintrex CG-6.</source>
      <translation>Leído como archivo de levantamiento de un Scintrex CG-6.</translation>
    </message>
    <message>
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <source>Readings at these stations have no instrument height, and are taken to be on the mark: {names}. At the others' usual height, they would be {cost:.3f} mGal higher.</source>
      <translation>Hay lecturas sin altura del instrumento en estas estaciones, y se suponen sobre la señal: {names}. A la altura habitual de las demás, serían {cost:.3f} mGal mayores.</translation>
    </message>
    <message>
      <source>Readings of {name}</source>
      <translation>Lecturas de {name}</translation>
    </message>
    <message>
      <source>Readings that are switched off: {count:,}.</source>
      <translation>Lecturas desactivadas: {count:,}.</translation>
    </message>
    <message>
      <source>Readings that disagree with the rest: {count:,}, by up to {most:.3f} mGal, at {names}. They are still used. To leave one out, set its field active to false, and run again.</source>
      <translation>Lecturas que discrepan del resto: {count:,}, en hasta {most:.3f} mGal, en {names}. Se siguen usando. Para excluir una, ponga su campo active en falso y ejecute de nuevo.</translation>
    </message>
    <message>
      <source>Readings that occur twice, and are switched off the second time: {count:,}.</source>
      <translation>Lecturas que aparecen dos veces, y se desactivan la segunda: {count:,}.</translation>
    </message>
    <message>
      <source>Readings used</source>
      <translation>Lecturas usadas</translation>
    </message>
    <message>
      <source>Readings without an sd, which get the usual weight: {count:,}.</source>
      <translation>Lecturas sin sd, que reciben el peso habitual: {count:,}.</translation>
    </message>
    <message>
      <source>Readings: {count:,}. Stations: {stations:,}.</source>
      <translation>Lecturas: {count:,}. Estaciones: {stations:,}.</translation>
    </message>
    <message>
      <source>Rectangle rule (slow)</source>
      <translation>Regla del rectángulo (lento)</translation>
    </message>
    <message>
      <source>Rectangular prisms (slow)</source>
      <translation>Prismas rectangulares (lento)</translation>
    </message>
    <message>
      <source>Reduces a reading with an instrument height to the mark.</source>
      <translation>Reduce a la señal una lectura con altura del instrumento.</translation>
    </message>
    <message>
      <source>Reference surface</source>
      <translation>Superficie de referencia</translation>
    </message>
    <message>
      <source>Reference surface of {layer}</source>
      <translation>Superficie de referencia de {layer}</translation>
    </message>
    <message>
      <source>Reference surface that was used</source>
      <translation>Superficie de referencia utilizada</translation>
    </message>
    <message>
      <source>Regional ({filter}): {layer}</source>
      <translation>Campo regional ({filter}): {layer}</translation>
    </message>
    <message>
      <source>Regional field</source>
      <translation>Campo regional</translation>
    </message>
    <message>
      <source>Regional field or derivative</source>
      <translation>Campo regional o derivada</translation>
    </message>
    <message>
      <source>Regional, residual and derivatives</source>
      <translation>Regional, residual y derivadas</translation>
    </message>
    <message>
      <source>Repeats</source>
      <translation>Repeticiones</translation>
    </message>
    <message>
      <source>Replaces the result at nodes with a neighbour steeper than 45°, as McCubbine et al. did.</source>
      <translation>Sustituye el resultado en los nodos cuya pendiente hacia un vecino supera los 45°, como hicieron McCubbine et al.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Campo residual</translation>
    </message>
    <message>
      <source>Residual (mGal)</source>
      <translation>Residuo (mGal)</translation>
    </message>
    <message>
      <source>Residual ({filter}): {layer}</source>
      <translation>Campo residual ({filter}): {layer}</translation>
    </message>
    <message>
      <source>Residual terrain, about a reference surface</source>
      <translation>Terreno residual, respecto a una superficie de referencia</translation>
    </message>
    <message>
      <source>Residual terrain: harmonic correction</source>
      <translation>Terreno residual: corrección armónica</translation>
    </message>
    <message>
      <source>Residual terrain: width of the running mean (m)</source>
      <translation>Terreno residual: anchura de la media móvil (m)</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <source>Residuals of {layer}</source>
      <translation>Residuos de {layer}</translation>
    </message>
    <message>
      <source>Residuals' rms (mGal)</source>
      <translation>RMS de los residuos (mGal)</translation>
    </message>
    <message>
      <source>Resuming: {count:,} tiles were already finished.</source>
      <translation>Reanudando: ya había {count:,} teselas terminadas.</translation>
    </message>
    <message>
      <source>Rock density (kg/m³)</source>
      <translation>Densidad de la roca (kg/m³)</translation>
    </message>
    <message>
      <source>Rock density by place (kg/m³)</source>
      <translation>Densidad de la roca según el lugar (kg/m³)</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Fila</translation>
    </message>
    <message>
      <source>Samples of the simulation</source>
      <translation>Muestras de la simulación</translation>
    </message>
    <message>
      <source>Scale factor</source>
      <translation>Factor de escala</translation>
    </message>
    <message>
      <source>Scale of the meter {name}: {scale:.6f} ± {sd:.6f}.</source>
      <translation>Escala del gravímetro {name}: {scale:.6f} ± {sd:.6f}.</translation>
    </message>
    <message>
      <source>Scale of {name}</source>
      <translation>Escala de {name}</translation>
    </message>
    <message>
      <source>Second order</source>
      <translation>De segundo orden</translation>
    </message>
    <message>
      <source>Second order, with the constants of Hinze et al. (2005)</source>
      <translation>De segundo orden, con las constantes de Hinze et al. (2005)</translation>
    </message>
    <message>
      <source>Seed of the simulation</source>
      <translation>Semilla de la simulación</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Punto y coma</translation>
    </message>
    <message>
      <source>Separating radius</source>
      <translation>Radio de separación</translation>
    </message>
    <message>
      <source>Set this if the heights are in feet and the file does not say so.</source>
      <translation>Indíquela si las alturas están en pies y el archivo no lo dice.</translation>
    </message>
    <message>
      <source>Set-up</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <source>Several columns could be the same coordinate: {names}. Set X_COLUMN and Y_COLUMN to the names or the numbers of the right ones.</source>
      <translation>Varias columnas podrían ser la misma coordenada: {names}. Ponga en X_COLUMN e Y_COLUMN los nombres o los números de las correctas.</translation>
    </message>
    <message>
      <source>Several in one run share their work.</source>
      <translation>Varias en una misma ejecución comparten el trabajo.</translation>
    </message>
    <message>
      <source>Several sheets hold stations: {names}. Set SHEET to one of them.</source>
      <translation>Varias hojas contienen estaciones: {names}. Indique una de ellas en SHEET.</translation>
    </message>
    <message>
      <source>Shaded relief</source>
      <translation>Relieve sombreado</translation>
    </message>
    <message>
      <source>Shape of the Earth</source>
      <translation>Forma de la Tierra</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Sheet read: {name}, out of {names}.</source>
      <translation>Hoja leída: {name}, de entre {names}.</translation>
    </message>
    <message>
      <source>Shift of gravity (mGal)</source>
      <translation>Desplazamiento de la gravedad (mGal)</translation>
    </message>
    <message>
      <source>Ships and aircraft are not moved to the ground. Their heights are kept as given.</source>
      <translation>Los barcos y las aeronaves no se llevan al terreno. Sus alturas se conservan tal como se dan.</translation>
    </message>
    <message>
      <source>Shows whether the calculations take the fast path, and can install what that needs.</source>
      <translation>Muestra si los cálculos usan el modo rápido, y puede instalar lo que este necesita.</translation>
    </message>
    <message>
      <source>Simple Bouguer anomalies of {layer}</source>
      <translation>Anomalías de Bouguer simples de {layer}</translation>
    </message>
    <message>
      <source>Simpson's rule</source>
      <translation>Regla de Simpson</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulación</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>Sitios</translation>
    </message>
    <message>
      <source>Sites without readings: {names}.</source>
      <translation>Sitios sin lecturas: {names}.</translation>
    </message>
    <message>
      <source>Smallest correction (mGal)</source>
      <translation>Corrección mínima (mGal)</translation>
    </message>
    <message>
      <source>Smooth</source>
      <translation>Suave</translation>
    </message>
    <message>
      <source>Solve for each meter's scale</source>
      <translation>Calcular la escala de cada gravímetro</translation>
    </message>
    <message>
      <source>Some points are not above the base of {base:g} m, where this method's mass lines would run through them. Lower the base, or use the automatic method.</source>
      <translation>Algunos puntos no están por encima de la base de {base:g} m, y las líneas de masa de este método los atravesarían. Baje la base, o use el método automático.</translation>
    </message>
    <message>
      <source>Some readings may include a tide, but its value is not given, so it cannot be replaced. Fill in meter_tide, set tide_applied to false, or keep the meter's tide.</source>
      <translation>Algunas lecturas pueden incluir una marea, pero no se da su valor, así que no se puede sustituir. Rellene meter_tide, ponga tide_applied en falso, o conserve la marea del gravímetro.</translation>
    </message>
    <message>
      <source>Some tiles of {path} hold depths, and others heights. Give them as separate DEMs.</source>
      <translation>Unas teselas de {path} contienen profundidades, y otras alturas. Indíquelas como MDE distintos.</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>Espacios</translation>
    </message>
    <message>
      <source>Spherical, out to the radius</source>
      <translation>Esférica, hasta el radio</translation>
    </message>
    <message>
      <source>Splits a map into a regional field and a residual, or finds its derivatives.</source>
      <translation>Separa un mapa en un campo regional y uno residual, o calcula sus derivadas.</translation>
    </message>
    <message>
      <source>Spread (mGal)</source>
      <translation>Dispersión (mGal)</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <source>Standard deviation (mGal)</source>
      <translation>Desviación estándar (mGal)</translation>
    </message>
    <message>
      <source>Standard deviation of one reading (mGal)</source>
      <translation>Desviación típica de una lectura (mGal)</translation>
    </message>
    <message>
      <source>Standard deviation of the DEM's heights (m)</source>
      <translation>Desviación estándar de las alturas del MDE (m)</translation>
    </message>
    <message>
      <source>Standard deviations on any grid. The single value above fills its gaps.</source>
      <translation>Desviaciones estándar en cualquier malla. Sus huecos se rellenan con el valor único de arriba.</translation>
    </message>
    <message>
      <source>Standard error (kg/m³)</source>
      <translation>Error estándar (kg/m³)</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <source>Station file</source>
      <translation>Archivo de estaciones</translation>
    </message>
    <message>
      <source>Station height</source>
      <translation>Altura de la estación</translation>
    </message>
    <message>
      <source>Station height, for GRAVSOFT</source>
      <translation>Altura de la estación, para GRAVSOFT</translation>
    </message>
    <message>
      <source>Station number, for GRAVSOFT</source>
      <translation>Número de la estación, para GRAVSOFT</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <source>Stations and anomalies</source>
      <translation>Estaciones y anomalías</translation>
    </message>
    <message>
      <source>Stations are taken to stand on the ground. For points in the air or underground, set the advanced parameter “Where station and DEM disagree” to keep both as given. The gradients always take flat-topped cells, since those of a bent surface are infinite.</source>
      <translation>Se supone que las estaciones están sobre el terreno. Para puntos en el aire o bajo tierra, haga que el parámetro avanzado «Si la estación y el MDE no coinciden» conserve ambos tal como se dan. Los gradientes usan siempre celdas de techo plano, pues los de una superficie doblada son infinitos.</translation>
    </message>
    <message>
      <source>Stations lie {gap:,.0f} m from the layer's DEM at the median, so it is not the ground under them. Their heights are kept as given.</source>
      <translation>Las estaciones quedan a una mediana de {gap:,.0f} m del MDE de la capa, así que no es el terreno que tienen debajo. Sus alturas se conservan tal como se dan.</translation>
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Check whether their heights are in feet, or are ellipsoidal and need a geoid.</source>
      <translation>La mediana de la diferencia entre las estaciones y el MDE es {median:+,.0f} m. Compruebe si sus alturas están en pies, o si son elipsoidales y necesitan un geoide.</translation>
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. The DEM's heights look like feet: check the units of the DEM and of the stations.</source>
      <translation>La mediana de la diferencia entre las estaciones y el MDE es {median:+,.0f} m. Las alturas del MDE parecen estar en pies: compruebe las unidades del MDE y de las estaciones.</translation>
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Their heights look like feet: set the unit of the station heights.</source>
      <translation>La mediana de la diferencia entre las estaciones y el MDE es {median:+,.0f} m. Sus alturas parecen estar en pies: indique la unidad de las alturas de las estaciones.</translation>
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Unless they are in the air, at sea or underground, check whether their heights are in feet, or are ellipsoidal and need a geoid.</source>
      <translation>La mediana de la diferencia entre las estaciones y el MDE es {median:+,.0f} m. Salvo que estén en el aire, en el mar o bajo tierra, compruebe si sus alturas están en pies, o si son elipsoidales y necesitan un geoide.</translation>
    </message>
    <message>
      <source>Stations read: {count:,}. X is {x}, and Y is {y}.</source>
      <translation>Estaciones leídas: {count:,}. X es {x} e Y es {y}.</translation>
    </message>
    <message>
      <source>Stations that disagree with their neighbours: {count:,}. The worst, at {x:.8g}, {y:.8g}, is off by {misfit:+.3g} {unit}. All were kept. The stations with their misfits show which they are.</source>
      <translation>Estaciones que discrepan de sus vecinas: {count:,}. La peor, en {x:.8g}, {y:.8g}, se aparta {misfit:+.3g} {unit}. Se conservaron todas. Las estaciones con sus desajustes muestran cuáles son.</translation>
    </message>
    <message>
      <source>Stations to look at</source>
      <translation>Estaciones que conviene revisar</translation>
    </message>
    <message>
      <source>Stations with gravity</source>
      <translation>Estaciones con gravedad</translation>
    </message>
    <message>
      <source>Stations with inner zones</source>
      <translation>Estaciones con zonas interiores</translation>
    </message>
    <message>
      <source>Stations with terrain corrections</source>
      <translation>Estaciones con correcciones topográficas</translation>
    </message>
    <message>
      <source>Stations with the effect of the masses</source>
      <translation>Estaciones con el efecto de las masas</translation>
    </message>
    <message>
      <source>Stations with their misfits</source>
      <translation>Estaciones con sus desajustes</translation>
    </message>
    <message>
      <source>Stations without a position were left out: {count:,}.</source>
      <translation>Se omitieron estaciones sin posición: {count:,}.</translation>
    </message>
    <message>
      <source>Stations without a value or a position were left out: {count:,} of {total:,}.</source>
      <translation>Se omitieron estaciones sin valor o sin posición: {count:,} de {total:,}.</translation>
    </message>
    <message>
      <source>Stations: {total:,}. With a note: {noted:,}. Without a result: {missing:,}.</source>
      <translation>Estaciones: {total:,}. Con nota: {noted:,}. Sin resultado: {missing:,}.</translation>
    </message>
    <message>
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <source>Steep nodes were not replaced: only the linear FFT method needs that.</source>
      <translation>No se sustituyeron los nodos abruptos: solo lo necesita el método de FFT lineal.</translation>
    </message>
    <message>
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <source>Such as -7 in Arizona. It applies only to files that name no time zone.</source>
      <translation>Por ejemplo, -7 en Arizona. Solo se aplica a archivos que no indican zona horaria.</translation>
    </message>
    <message>
      <source>Such as -9999 or NA. Put spaces or semicolons between several.</source>
      <translation>Por ejemplo, -9999 o NA. Separe varios con espacios o punto y coma.</translation>
    </message>
    <message>
      <source>Such as cp1250, cp1251, gbk or shift_jis. Empty: UTF-8 or UTF-16, or else cp1252.</source>
      <translation>Por ejemplo cp1250, cp1251, gbk o shift_jis. Vacío: UTF-8 o UTF-16 o, en su defecto, cp1252.</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <source>Summing {prisms:.2g} prisms, which takes about {minutes:,.1f} minutes.</source>
      <translation>Sumando {prisms:.2g} prismas, lo que tarda unos {minutes:,.1f} minutos.</translation>
    </message>
    <message>
      <source>Survey line, for Geosoft</source>
      <translation>Línea del levantamiento, para Geosoft</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Tabulador</translation>
    </message>
    <message>
      <source>Table of bases</source>
      <translation>Tabla de bases</translation>
    </message>
    <message>
      <source>Take as ground at sea level</source>
      <translation>Tomar como terreno al nivel del mar</translation>
    </message>
    <message>
      <source>Taken from the field</source>
      <translation>Tomada del campo indicado</translation>
    </message>
    <message>
      <source>Ten bands on the DEM's own grid, with the settings in its metadata.</source>
      <translation>Diez bandas sobre la malla del propio MDE, con la configuración en sus metadatos.</translation>
    </message>
    <message>
      <source>Tension</source>
      <translation>Tensión</translation>
    </message>
    <message>
      <source>Term</source>
      <translation>Término</translation>
    </message>
    <message>
      <source>Term {order}: minimum {low:.4g}, maximum {high:.4g}, mean {mean:.4g}, standard deviation {deviation:.4g} mGal.</source>
      <translation>Término {order}: mínimo {low:.4g}, máximo {high:.4g}, media {mean:.4g}, desviación estándar {deviation:.4g} mGal.</translation>
    </message>
    <message>
      <source>Terms of an FFT series</source>
      <translation>Términos de una serie FFT</translation>
    </message>
    <message>
      <source>Terrain correction</source>
      <translation>Corrección topográfica</translation>
    </message>
    <message>
      <source>Terrain correction (grid)</source>
      <translation>Corrección topográfica (malla)</translation>
    </message>
    <message>
      <source>Terrain correction (stations)</source>
      <translation>Corrección topográfica (estaciones)</translation>
    </message>
    <message>
      <source>Terrain correction error map</source>
      <translation>Mapa de error de la corrección topográfica</translation>
    </message>
    <message>
      <source>Terrain correction of {layer}</source>
      <translation>Corrección topográfica de {layer}</translation>
    </message>
    <message>
      <source>Terrain corrections</source>
      <translation>Correcciones topográficas</translation>
    </message>
    <message>
      <source>Terrain corrections at {layer}</source>
      <translation>Correcciones topográficas en {layer}</translation>
    </message>
    <message>
      <source>Terrain gradients</source>
      <translation>Gradientes del terreno</translation>
    </message>
    <message>
      <source>Terrain gradients at {layer}</source>
      <translation>Gradientes del terreno en {layer}</translation>
    </message>
    <message>
      <source>Terrain gradients of {layer}</source>
      <translation>Gradientes del terreno de {layer}</translation>
    </message>
    <message>
      <source>Terrain gravity gradients (grid)</source>
      <translation>Gradientes de gravedad del terreno (malla)</translation>
    </message>
    <message>
      <source>Terrain gravity gradients (points)</source>
      <translation>Gradientes de gravedad del terreno (puntos)</translation>
    </message>
    <message>
      <source>Terrain radius (m)</source>
      <translation>Radio del terreno (m)</translation>
    </message>
    <message>
      <source>Tesseroid</source>
      <translation>Teseroide</translation>
    </message>
    <message>
      <source>Text (*.dat *.xyz *.txt)</source>
      <translation>Texto (*.dat *.xyz *.txt)</translation>
    </message>
    <message>
      <source>Texts that start with of:= are saved as text, but QGIS evaluates them when it opens an .ods file. To use the result in QGIS, save it as a GeoPackage.</source>
      <translation>Los textos que empiezan por of:= se guardan como texto, pero QGIS los evalúa al abrir un archivo .ods. Para usar el resultado en QGIS, guárdelo como GeoPackage.</translation>
    </message>
    <message>
      <source>That is too close to the tolerance, so the run is repeated with tighter limits.</source>
      <translation>Eso está demasiado cerca de la tolerancia, por lo que el cálculo se repite con límites más estrictos.</translation>
    </message>
    <message>
      <source>The .dfn file gives {name} decimals, but values such as {text} have no point. They were read as written. If the decimals are implied, scale the field.</source>
      <translation>El archivo .dfn da decimales a {name}, pero valores como {text} no tienen punto. Se leyeron tal cual. Si los decimales son implícitos, escale el campo.</translation>
    </message>
    <message>
      <source>The CRS of {path} is in degrees, but its coordinates are not. Assign the layer its true CRS.</source>
      <translation>El SRC de {path} está en grados, pero sus coordenadas no. Asigne a la capa su verdadero SRC.</translation>
    </message>
    <message>
      <source>The CRS “{crs}” is unknown. Give one such as EPSG:32610.</source>
      <translation>El SRC «{crs}» es desconocido. Indique uno como EPSG:32610.</translation>
    </message>
    <message>
      <source>The DEM covers {mean:.1f} % of the circle on average, and {least:.1f} % at worst. Ground that it does not cover adds nothing. Use a larger DEM or a smaller radius for a complete correction.</source>
      <translation>El MDE cubre en promedio el {mean:.1f} % del círculo, y el {least:.1f} % en el peor caso. El terreno que no cubre no aporta nada. Use un MDE más extenso o un radio menor para obtener una corrección completa.</translation>
    </message>
    <message>
      <source>The DEM has about {count:,} void cells within the radius, and the rule for voids is to stop. Fill them, or choose another rule.</source>
      <translation>El MDE tiene unas {count:,} celdas sin datos dentro del radio, y la regla para los huecos es «Detener». Rellénelas, o elija otra regla.</translation>
    </message>
    <message>
      <source>The DEM has no valid heights in or around the area asked for. Check the band and its nodata value, or choose another area.</source>
      <translation>El MDE no tiene alturas válidas en el área solicitada ni a su alrededor. Compruebe la banda y su valor sin datos, o elija otra área.</translation>
    </message>
    <message>
      <source>The DEM has no valid heights inside the extent. Choose another extent, or interpolate the voids.</source>
      <translation>El MDE no tiene alturas válidas dentro de la extensión. Elija otra extensión, o interpole los huecos.</translation>
    </message>
    <message>
      <source>The DEM has no valid heights inside the extent. Choose another extent.</source>
      <translation>El MDE no tiene alturas válidas dentro de la extensión. Elija otra extensión.</translation>
    </message>
    <message>
      <source>The DEM has no water under {share:.0f} % of the ships, so their complete anomalies lack it: 0.07 mGal for each metre of depth. Add a DEM with the sea floor, or water levels for a lake.</source>
      <translation>El MDE no tiene agua bajo el {share:.0f} % de los barcos, así que falta en sus anomalías completas: 0.07 mGal por cada metro de profundidad. Añada un MDE con el fondo marino, o niveles de agua para un lago.</translation>
    </message>
    <message>
      <source>The DEM's cells are too narrow here for this method, as they are beside a pole. Choose a smaller extent, or a DEM in a polar projection.</source>
      <translation>Las celdas del MDE son aquí demasiado estrechas para este método, como ocurre junto a un polo. Elija una extensión menor, o un MDE en una proyección polar.</translation>
    </message>
    <message>
      <source>The DEM's cells change shape too fast for an FFT, as near a pole. Use the automatic method.</source>
      <translation>Las celdas del MDE cambian de forma demasiado rápido para una FFT, como ocurre cerca de un polo. Use el método automático.</translation>
    </message>
    <message>
      <source>The DEM's heights are not in metres, and {name} does not say what its heights are in. Tag it with its unit: gdal_edit -units ft, or m.</source>
      <translation>Las alturas del MDE no están en metros, y {name} no indica la unidad de las suyas. Etiquételo con su unidad: gdal_edit -units ft, o m.</translation>
    </message>
    <message>
      <source>The DEMs cover only {share:.1f} % of the Earth, so the far zone of the isostatic correction is not complete. What is missing is smooth, but often 10 mGal or more. Add a global DEM with the sea floor to the further DEMs, or untick the far zone.</source>
      <translation>Los MDE cubren solo el {share:.1f} % de la Tierra, así que la zona lejana de la corrección isostática no está completa. Lo que falta es suave, pero a menudo de 10 mGal o más. Añada a los otros MDE uno global con el fondo marino, o desmarque la zona lejana.</translation>
    </message>
    <message>
      <source>The FFT methods need an altitude above the highest ground around, which is {highest:,.1f} m. The automatic method works at any height.</source>
      <translation>Los métodos FFT necesitan una altitud superior al terreno más alto del entorno, que está a {highest:,.1f} m. El método automático funciona a cualquier altura.</translation>
    </message>
    <message>
      <source>The FFT methods take one DEM of one density on a plane, without water or ice. Use the automatic method.</source>
      <translation>Los métodos FFT admiten un solo MDE de densidad única sobre un plano, sin agua ni hielo. Use el método automático.</translation>
    </message>
    <message>
      <source>The FFT methods work at one altitude only. For a draped survey, use the automatic method.</source>
      <translation>Los métodos FFT solo funcionan a una altitud fija. Para un levantamiento que sigue el relieve, use el método automático.</translation>
    </message>
    <message>
      <source>The FFT methods work on grids only. For stations, use the automatic method.</source>
      <translation>Los métodos FFT solo funcionan con mallas. Para estaciones, use el método automático.</translation>
    </message>
    <message>
      <source>The North American standard keeps ellipsoidal heights. The terrain correction then needs the geoid.</source>
      <translation>La norma norteamericana conserva las alturas elipsoidales. En ese caso, la corrección topográfica necesita el geoide.</translation>
    </message>
    <message>
      <source>The O in “{text}” means east in some languages and west in others. If it is west, set POSITIVE_WEST. If it is east, write E instead.</source>
      <translation>La O de «{text}» significa este en unos idiomas y oeste en otros. Si es oeste, active POSITIVE_WEST. Si es este, escriba E.</translation>
    </message>
    <message>
      <source>The Python at {path} could not run the worker ({reason}).</source>
      <translation>El Python de {path} no pudo ejecutar el proceso de cálculo ({reason}).</translation>
    </message>
    <message>
      <source>The Python at {path} has no pip. Add it with your system's installer: the package is python3-pip.</source>
      <translation>El Python de {path} no tiene pip. Añádalo con el instalador de su sistema: el paquete es python3-pip.</translation>
    </message>
    <message>
      <source>The Python that calculates</source>
      <translation>El Python que hace los cálculos</translation>
    </message>
    <message>
      <source>The adjustment needs scipy. Run the tool Check set-up, which can install it.</source>
      <translation>El ajuste necesita scipy. Ejecute la herramienta Comprobar la instalación, que puede instalarlo.</translation>
    </message>
    <message>
      <source>The anomaly follows the heights as if the rock's density were {density:,.0f} kg/m³. Check whether the heights are in feet.</source>
      <translation>La anomalía sigue a las alturas como si la densidad de la roca fuera {density:,.0f} kg/m³. Compruebe si las alturas están en pies.</translation>
    </message>
    <message>
      <source>The atmospheric correction does not hold at great heights (stations: {count:,}). At {height:,.0f} m it is {error:.2f} mGal too large. Choose that of Hinze et al., which holds up to 13 km, or above 20 km none.</source>
      <translation>La corrección atmosférica no es válida a gran altura (estaciones: {count:,}). A {height:,.0f} m es {error:.2f} mGal mayor de lo debido. Elija la de Hinze et al., que es válida hasta 13 km, o ninguna por encima de 20 km.</translation>
    </message>
    <message>
      <source>The atmospheric correction does not hold far below sea level (stations: {count:,}). At {height:,.0f} m it is {error:.2f} mGal too large. Choose none, and add 0.87 mGal as the shift of gravity.</source>
      <translation>La corrección atmosférica no es válida muy por debajo del nivel del mar (estaciones: {count:,}). A {height:,.0f} m es {error:.2f} mGal mayor de lo debido. No aplique ninguna, y añada 0.87 mGal como desplazamiento de la gravedad.</translation>
    </message>
    <message>
      <source>The attraction of the Bouguer body less that of the DEM's ground, within the radius</source>
      <translation>La atracción del cuerpo de Bouguer menos la del terreno del MDE, dentro del radio</translation>
    </message>
    <message>
      <source>The attraction of the Bouguer shell less that of the whole Earth's ground</source>
      <translation>La atracción de la capa esférica de Bouguer menos la del terreno de toda la Tierra</translation>
    </message>
    <message>
      <source>The attraction of the compensation within the radius</source>
      <translation>La atracción de la compensación dentro del radio</translation>
    </message>
    <message>
      <source>The attraction of the compensation within the radius, and of topography and compensation beyond it</source>
      <translation>La atracción de la compensación dentro del radio, y la de la topografía y la compensación más allá</translation>
    </message>
    <message>
      <source>The attraction of the whole Earth's compensation</source>
      <translation>La atracción de la compensación de toda la Tierra</translation>
    </message>
    <message>
      <source>The automatic method matches rectangular prisms at any height. The others are those of Jekeli and Zhu (2006). Of those, only rectangular prisms take the sphere, further DEMs, water, ice and varying density.</source>
      <translation>El método automático coincide con los prismas rectangulares a cualquier altura. Los demás son los de Jekeli y Zhu (2006). De ellos, solo los prismas rectangulares admiten también la esfera, otros MDE, agua, hielo y densidad variable.</translation>
    </message>
    <message>
      <source>The automatic method matches the direct sum of prisms to the tolerance, thousands of times faster.</source>
      <translation>El método automático coincide con la suma directa de prismas dentro de la tolerancia, y es miles de veces más rápido.</translation>
    </message>
    <message>
      <source>The automatic method merges distant cells into a few columns and treats near ones exactly. It holds at any slope, and each run checks its hardest points against a tighter evaluation.</source>
      <translation>El método automático agrupa las celdas lejanas en unas pocas columnas y trata las cercanas de forma exacta. Es válido con cualquier pendiente, y cada ejecución contrasta sus puntos más difíciles con una evaluación más estricta.</translation>
    </message>
    <message>
      <source>The axes have no effect, since no observed component is named.</source>
      <translation>Los ejes no tienen efecto, ya que no se ha indicado ninguna componente observada.</translation>
    </message>
    <message>
      <source>The band that holds the heights.</source>
      <translation>La banda que contiene las alturas.</translation>
    </message>
    <message>
      <source>The band to filter.</source>
      <translation>La banda que se filtra.</translation>
    </message>
    <message>
      <source>The band to write.</source>
      <translation>La banda que se escribe.</translation>
    </message>
    <message>
      <source>The base {name} is listed with two values. Delete one.</source>
      <translation>La base {name} figura con dos valores. Borre uno.</translation>
    </message>
    <message>
      <source>The base {name} is not among the readings. Spell it as they do.</source>
      <translation>La base {name} no está entre las lecturas. Escríbala como en ellas.</translation>
    </message>
    <message>
      <source>The bases do not determine the scale of the meter {name}. It must be read at two bases of different gravity, with the right values, or at stations tied to those. Or do not solve for the scale.</source>
      <translation>Las bases no determinan la escala del gravímetro {name}. Debe leerse en dos bases de distinta gravedad, con los valores correctos, o en estaciones enlazadas a ellas. O no calcule la escala.</translation>
    </message>
    <message>
      <source>The bend falls linearly to nothing at this distance. Empty: twice a cell's longer side.</source>
      <translation>El ajuste disminuye linealmente hasta anularse a esta distancia. Vacío: el doble del lado mayor de una celda.</translation>
    </message>
    <message>
      <source>The bend radius has no effect, since the ground is not bent to the stations.</source>
      <translation>El radio de ajuste no tiene efecto, ya que el terreno no se ajusta a las estaciones.</translation>
    </message>
    <message>
      <source>The bend radius is {radius:g}. Give a positive distance in metres, or leave it empty.</source>
      <translation>El radio de ajuste es {radius:g}. Indique una distancia positiva en metros, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The bend radius spans {cells:,.0f} cells. Keep it under {limit} cells; a few are usual.</source>
      <translation>El radio de ajuste abarca {cells:,.0f} celdas. Manténgalo por debajo de {limit} celdas; lo habitual son unas pocas.</translation>
    </message>
    <message>
      <source>The blanking distance is {value:g} m. Give zero or more, or none.</source>
      <translation>La distancia de blanqueo es {value:g} m. Indique cero o más, o ninguna.</translation>
    </message>
    <message>
      <source>The calculation failed unexpectedly. Please report this:
{details}</source>
      <translation>El cálculo falló de forma inesperada. Por favor, informe de lo siguiente:
{details}</translation>
    </message>
    <message>
      <source>The calculations could be several times faster. Run this again with the install ticked.</source>
      <translation>Los cálculos podrían ser varias veces más rápidos. Ejecute de nuevo con la casilla de instalación marcada.</translation>
    </message>
    <message>
      <source>The calculations run in {python}.</source>
      <translation>Los cálculos se ejecutan en {python}.</translation>
    </message>
    <message>
      <source>The cell size is {dx:g} by {dy:g}. Give both as positive metres.</source>
      <translation>El tamaño de celda es {dx:g} por {dy:g}. Indique ambos valores en metros y positivos.</translation>
    </message>
    <message>
      <source>The cell size is {value:g} m. Give a size above zero, or none.</source>
      <translation>El tamaño de celda es {value:g} m. Indique uno mayor que cero, o ninguno.</translation>
    </message>
    <message>
      <source>The circle crosses the seam of a global DEM, which an FFT cannot. Use the automatic method.</source>
      <translation>El círculo cruza la unión de los bordes de un MDE global, cosa que una FFT no admite. Use el método automático.</translation>
    </message>
    <message>
      <source>The clock is taken as UTC{offset:+g}.</source>
      <translation>El reloj se toma como UTC{offset:+g}.</translation>
    </message>
    <message>
      <source>The closed form of McCubbine et al. (2017) is quicker, but leaves out that every height difference shares the node's own error, and all that is of second order. On rough ground it gives a quarter to three quarters of the true spread, and on a plain zero. It does not estimate the bias.</source>
      <translation>La fórmula cerrada de McCubbine et al. (2017) es más rápida, pero no tiene en cuenta que todas las diferencias de altura comparten el error del propio nodo, ni los efectos de segundo orden. En terreno accidentado da entre un cuarto y tres cuartos de la dispersión real, y en una llanura, cero. No estima el sesgo.</translation>
    </message>
    <message>
      <source>The closed form takes one DEM of one density on a plane, without a sea, lakes or ice. Use the simulation.</source>
      <translation>La fórmula cerrada admite un solo MDE de una sola densidad sobre un plano, sin mar, lagos ni hielo. Use la simulación.</translation>
    </message>
    <message>
      <source>The closed form understates the error, and is there for comparison with published maps. It takes one DEM of one density on a plane, without water or ice.</source>
      <translation>La fórmula cerrada subestima el error, y se incluye para comparar con mapas publicados. Admite un solo MDE de una sola densidad sobre un plano, sin agua ni hielo.</translation>
    </message>
    <message>
      <source>The cluster was lost ({reason}). Start it again; with a work folder, the job then resumes.</source>
      <translation>Se perdió la conexión con el clúster ({reason}). Inícielo de nuevo; con una carpeta de trabajo, la tarea se reanuda.</translation>
    </message>
    <message>
      <source>The column names are on line {line}.</source>
      <translation>Los nombres de las columnas están en la línea {line}.</translation>
    </message>
    <message>
      <source>The column {letters} gives the hemisphere of {name}.</source>
      <translation>La columna {letters} indica el hemisferio de {name}.</translation>
    </message>
    <message>
      <source>The column {letters} may give the hemisphere of {name}, but was not used. If it does, write N, S, E or W in every cell, and name it NS or EW.</source>
      <translation>La columna {letters} quizá indique el hemisferio de {name}, pero no se usó. Si es así, escriba N, S, E o W en todas las celdas, y llámela NS o EW.</translation>
    </message>
    <message>
      <source>The column {letters} was taken for the hemisphere of {name}, which it follows. If it is something else, such as a flag or a heading, move it.</source>
      <translation>La columna {letters} se tomó como el hemisferio de {name}, a la que sigue. Si es otra cosa, como un indicador o un rumbo, cámbiela de lugar.</translation>
    </message>
    <message>
      <source>The column {name} counts west or south, so its values were made negative.</source>
      <translation>La columna {name} cuenta hacia el oeste o el sur, así que sus valores se hicieron negativos.</translation>
    </message>
    <message>
      <source>The column {name} follows whole minutes, but was not added to them. If it holds seconds, name it sec.</source>
      <translation>La columna {name} sigue a minutos enteros, pero no se les sumó. Si contiene segundos, llámela sec.</translation>
    </message>
    <message>
      <source>The column {name} has text such as “{text}” where a number belongs, on these lines: {lines}. Those values are NULL, and the note keeps the text.</source>
      <translation>La columna {name} tiene texto como «{text}» donde corresponde un número, en estas líneas: {lines}. Esos valores quedan como NULL, y la nota conserva el texto.</translation>
    </message>
    <message>
      <source>The column {name} has the other decimal mark in numbers such as “{text}”. Check these lines: {lines}.</source>
      <translation>La columna {name} usa el otro separador decimal en números como «{text}». Revise estas líneas: {lines}.</translation>
    </message>
    <message>
      <source>The column {name} has {values}, which often stands for a missing value, on these lines: {lines}. It was kept as a number. If it means no value, set NULL_VALUE to it.</source>
      <translation>La columna {name} tiene {values}, que suele indicar un valor ausente, en estas líneas: {lines}. Se conservó como número. Si significa que no hay valor, póngalo en NULL_VALUE.</translation>
    </message>
    <message>
      <source>The column {name} holds dial readings. Give the meter's dial table.</source>
      <translation>La columna {name} contiene lecturas del dial. Indique la tabla del dial del gravímetro.</translation>
    </message>
    <message>
      <source>The column {name} holds no coordinates: line {line} has “{text}”. Write them as -34.1297 or 34°07′47″S, or set X_COLUMN and Y_COLUMN to other columns.</source>
      <translation>La columna {name} no contiene coordenadas: la línea {line} tiene «{text}». Escríbalas como -34.1297 o 34°07′47″S, o indique otras columnas en X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <source>The column {name} is named like a hemisphere, but line {line} has “{text}”. Write N, S, E or W there, or rename the column.</source>
      <translation>La columna {name} tiene nombre de hemisferio, pero la línea {line} contiene «{text}». Escriba allí N, S, E o W, o cambie el nombre de la columna.</translation>
    </message>
    <message>
      <source>The column {name} is taken as mGal. If it holds dial readings, give the meter's dial table: without it, differences are some per cent wrong.</source>
      <translation>La columna {name} se toma como mGal. Si contiene lecturas del dial, indique la tabla del dial del gravímetro: sin ella, las diferencias tienen un error de varios por ciento.</translation>
    </message>
    <message>
      <source>The column {name} stays text, since it has “{text}” among whole numbers, on these lines: {lines}. If it should be numbers, correct those cells.</source>
      <translation>La columna {name} se mantiene como texto, ya que tiene «{text}» entre números enteros, en estas líneas: {lines}. Si debe ser numérica, corrija esas celdas.</translation>
    </message>
    <message>
      <source>The column {name} was read as angles of the form {form}.</source>
      <translation>La columna {name} se leyó como ángulos de la forma {form}.</translation>
    </message>
    <message>
      <source>The column {part} is named like the minutes or seconds of {name}, but line {line} has {value:g}. Correct the line, or rename the column.</source>
      <translation>Por su nombre, la columna {part} parece contener los minutos o segundos de {name}, pero la línea {line} tiene {value:g}. Corrija la línea, o cambie el nombre de la columna.</translation>
    </message>
    <message>
      <source>The column {part} was added to {name} as its minutes or seconds.</source>
      <translation>La columna {part} se sumó a {name} como sus minutos o segundos.</translation>
    </message>
    <message>
      <source>The column's name, as in the file's header.</source>
      <translation>El nombre de la columna, tal como figura en el encabezado del archivo.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} are degrees, but the CRS is projected. CRS describes the file: leave it empty for WGS 84, or choose a geographic one.</source>
      <translation>Las columnas {x} y {y} están en grados, pero el SRC es proyectado. El parámetro CRS describe el archivo: déjelo vacío para WGS 84, o elija un SRC geográfico.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} are in the datum {datum}, not in WGS 84. Set CRS to that datum.</source>
      <translation>Las columnas {x} y {y} están en el datum {datum}, no en WGS 84. Indique ese datum en el parámetro CRS.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} are not degrees: line {line} has {east:.10g}, {north:.10g}. Set CRS to their projection, check DECIMAL_MARK, or set ANGLE_FORMAT for packed angles such as 340747.</source>
      <translation>Las columnas {x} y {y} no son grados: la línea {line} tiene {east:.10g}, {north:.10g}. Ponga su proyección en CRS, revise DECIMAL_MARK, o indique ANGLE_FORMAT para ángulos compactos como 340747.</translation>
    </message>
    <message>
      <source>The columns {x} and {y} do not say which coordinate system they are in. Set CRS: to EPSG:4326 if they are longitude and latitude in WGS 84, or else to the survey's projection.</source>
      <translation>Las columnas {x} y {y} no indican en qué sistema de coordenadas están. Defina el parámetro CRS: EPSG:4326 si son longitud y latitud en WGS 84 o, si no, la proyección del levantamiento.</translation>
    </message>
    <message>
      <source>The comments “{one}” and “{other}” disagree on the sign of {name}. Delete one, or set POSITIVE_WEST.</source>
      <translation>Los comentarios «{one}» y «{other}» discrepan sobre el signo de {name}. Borre uno, o active POSITIVE_WEST.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Use fewer threads, or close other programs.</source>
      <translation>El equipo se quedó sin memoria. Use menos hilos, o cierre otros programas.</translation>
    </message>
    <message>
      <source>The contour interval has no effect, since no contours are asked for.</source>
      <translation>El intervalo entre isolíneas no tiene efecto, porque no se piden isolíneas.</translation>
    </message>
    <message>
      <source>The contour interval is 0. Give one above zero, or none.</source>
      <translation>El intervalo entre isolíneas es 0. Indique uno mayor que cero, o ninguno.</translation>
    </message>
    <message>
      <source>The coordinates are in the datum {datum}, not in WGS 84, and their positive longitudes must be west. Set CRS to that datum, and set POSITIVE_WEST.</source>
      <translation>Las coordenadas están en el datum {datum}, no en WGS 84, y sus longitudes positivas deben de ser oeste. Ponga ese datum en CRS, y active POSITIVE_WEST.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, but the CRS is projected. If they are, set CRS to EPSG:4326.</source>
      <translation>Las coordenadas parecen grados, pero el SRC es proyectado. Si lo son, indique EPSG:4326 en el parámetro CRS.</translation>
    </message>
    <message>
      <source>The coordinates of {path} are not evenly spaced. Interpolate it to a regular grid first.</source>
      <translation>Las coordenadas de {path} no están equiespaciadas. Interpólelo antes a una malla regular.</translation>
    </message>
    <message>
      <source>The coordinates were not found among the columns. Set X_COLUMN and Y_COLUMN to two of these: {names}.</source>
      <translation>No se encontraron las coordenadas entre las columnas. Ponga en X_COLUMN e Y_COLUMN dos de estas: {names}.</translation>
    </message>
    <message>
      <source>The coordinates were read as decimal degrees, but their decimals all look like minutes and seconds. If 31.4230 means 31°42′30″, set ANGLE_FORMAT.</source>
      <translation>Las coordenadas se leyeron como grados decimales, pero todos sus decimales parecen minutos y segundos. Si 31.4230 significa 31°42′30″, indique ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>The correction is in mGal, and is added to the simple Bouguer anomaly. It is the attraction of a flat plate up to the point's height, less that of the real ground, so hills and valleys both make it positive. On the sphere the plate becomes a cap or a shell, and distant hills can make the correction negative.</source>
      <translation>La corrección está en mGal y se suma a la anomalía de Bouguer simple. Es la atracción de una lámina plana hasta la altura del punto menos la del terreno real, de modo que tanto los montes como los valles la hacen positiva. Sobre la esfera, la lámina pasa a ser un casquete o un cascarón, y los montes lejanos pueden hacer negativa la corrección.</translation>
    </message>
    <message>
      <source>The crust's thickness or the compensation depth is {depth:g} m. Give it in metres, not kilometres: about 30000 for Airy's crust, or 100000 for Pratt's depth.</source>
      <translation>El espesor de la corteza o la profundidad de compensación es {depth:g} m. Indíquelo en metros, no en kilómetros: unos 30000 para la corteza de Airy, o 100000 para la profundidad de Pratt.</translation>
    </message>
    <message>
      <source>The datum of {path} could not be related to the DEM's, so it may lie {shift:g} m or more out of place. Install the datum's grid in QGIS, or assign both layers a CRS with a known datum.</source>
      <translation>No se pudo relacionar el datum de {path} con el del MDE, por lo que puede estar desplazado {shift:g} m o más. Instale la rejilla del datum en QGIS, o asigne a ambas capas un SRC con un datum conocido.</translation>
    </message>
    <message>
      <source>The datum shift from {source} to {target} is good to only {accuracy:g} m, since the grid {grids} is missing. Install it in the project's properties, under Transformations.</source>
      <translation>El cambio de datum de {source} a {target} solo tiene una exactitud de {accuracy:g} m, porque falta la rejilla {grids}. Instálela en las propiedades del proyecto, en «Transformaciones».</translation>
    </message>
    <message>
      <source>The decimal mark is “{mark}”.</source>
      <translation>El separador decimal es «{mark}».</translation>
    </message>
    <message>
      <source>The degree is {degree}. Give a whole number from 0 to {most}.</source>
      <translation>El grado es {degree}. Indique un número entero de 0 a {most}.</translation>
    </message>
    <message>
      <source>The delimiter, decimal mark, encoding, header and coordinate columns are found from the file. Angles may be decimal, or degrees, minutes and seconds with N, S, E or W. Where the file can be read in two ways, the import stops and names the line and the setting that decides it.</source>
      <translation>El delimitador, el separador decimal, la codificación, el encabezado y las columnas de coordenadas se deducen del archivo. Los ángulos pueden ser decimales, o grados, minutos y segundos con N, S, E o W. Si el archivo admite dos lecturas, la importación se detiene e indica la línea y el parámetro que lo decide.</translation>
    </message>
    <message>
      <source>The density contrast is {contrast:g}. Give it in kg/m³, such as 400; it cannot be zero.</source>
      <translation>El contraste de densidad es {contrast:g}. Indíquelo en kg/m³, como 400; no puede ser cero.</translation>
    </message>
    <message>
      <source>The density is {density:g}. Give a positive value in kg/m³, such as 2670.</source>
      <translation>La densidad es {density:g}. Indique un valor positivo en kg/m³, por ejemplo 2670.</translation>
    </message>
    <message>
      <source>The density of lakes has no effect, since no water levels are given.</source>
      <translation>La densidad de los lagos no influye, pues no se dan niveles de agua.</translation>
    </message>
    <message>
      <source>The density that the data suggest</source>
      <translation>La densidad que sugieren los datos</translation>
    </message>
    <message>
      <source>The depth below sea level at which all columns weigh the same.</source>
      <translation>La profundidad bajo el nivel del mar a la que todas las columnas pesan lo mismo.</translation>
    </message>
    <message>
      <source>The depth of the Moho under ground at sea level. Values from 25,000 to 32,000 are usual.</source>
      <translation>La profundidad del Moho bajo un terreno al nivel del mar. Son habituales los valores de 25 000 a 32 000.</translation>
    </message>
    <message>
      <source>The dial reading {dial:g} lies outside the table, which runs from {low:g} to {high:g}. Correct the reading, or give this meter's whole table.</source>
      <translation>La lectura del dial {dial:g} queda fuera de la tabla, que va de {low:g} a {high:g}. Corrija la lectura, o dé la tabla completa de este gravímetro.</translation>
    </message>
    <message>
      <source>The dial table needs two or more rows, with rising counter readings and a value for each.</source>
      <translation>La tabla del dial necesita dos o más filas, con lecturas del contador crecientes y un valor para cada una.</translation>
    </message>
    <message>
      <source>The direct sum of {prisms:.2g} prisms would take about {days:,.1f} days. Use the automatic method, which matches it to the tolerance, or ask for fewer points or a smaller radius.</source>
      <translation>La suma directa de {prisms:.2g} prismas tardaría unos {days:,.1f} días. Use el método automático, que coincide con ella dentro de la tolerancia, o pida menos puntos o un radio menor.</translation>
    </message>
    <message>
      <source>The distance at which their correlation has fallen to 5 %. 0 makes every cell's error independent.</source>
      <translation>La distancia a la que su correlación baja al 5 %. Con 0, el error de cada celda es independiente.</translation>
    </message>
    <message>
      <source>The drift of these loops is not determined: {loops}. Stations that depend on it, and have no gravity: {names}. Join each to a loop that returns to a station, or lower the drift's degree.</source>
      <translation>La deriva de estos circuitos no está determinada: {loops}. Estaciones que dependen de ella, y no tienen gravedad: {names}. Una cada uno a un circuito que vuelva a una estación, o baje el grado de la deriva.</translation>
    </message>
    <message>
      <source>The drift's degree must lie between 0 and {most}.</source>
      <translation>El grado de la deriva debe estar entre 0 y {most}.</translation>
    </message>
    <message>
      <source>The effect of masses is summed by the automatic method, or directly with tesseroids. Choose one of those.</source>
      <translation>El efecto de masas se suma con el método automático, o directamente con teseroides. Elija uno de ellos.</translation>
    </message>
    <message>
      <source>The ellipsoidal height less the geoid's, in metres</source>
      <translation>La altura elipsoidal menos la ondulación del geoide, en metros</translation>
    </message>
    <message>
      <source>The ellipsoidal height, in metres</source>
      <translation>La altura elipsoidal, en metros</translation>
    </message>
    <message>
      <source>The encoding “{encoding}” is unknown. Set ENCODING to a name such as utf-8, cp1250, cp1251, gbk or shift_jis, or leave it empty.</source>
      <translation>La codificación «{encoding}» es desconocida. Indique en ENCODING un nombre como utf-8, cp1250, cp1251, gbk o shift_jis, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The error of a known terrain correction is unknown, so tc_sd is empty and cba_sd lacks it.</source>
      <translation>Se desconoce el error de una corrección topográfica conocida, por lo que tc_sd queda vacío y cba_sd no lo incluye.</translation>
    </message>
    <message>
      <source>The error of the station heights has no effect, since they stand on the DEM.</source>
      <translation>El error de las alturas de las estaciones no tiene efecto, ya que se sitúan sobre el MDE.</translation>
    </message>
    <message>
      <source>The extent has no area. Draw it again, or leave it empty.</source>
      <translation>La extensión no tiene área. Dibújela de nuevo, o déjela vacía.</translation>
    </message>
    <message>
      <source>The extent lies off the DEM, which spans x {west:.8g} to {east:.8g} and y {south:.8g} to {north:.8g}. Check the extent and its CRS, or leave it empty for the whole DEM.</source>
      <translation>La extensión queda fuera del MDE, que abarca de {west:.8g} a {east:.8g} en x, y de {south:.8g} a {north:.8g} en y. Compruebe la extensión y su SRC, o déjela vacía para usar todo el MDE.</translation>
    </message>
    <message>
      <source>The farthest pair steeper than 45° is {steep:,.1f} m apart.</source>
      <translation>El par más distante con pendiente mayor de 45° está separado {steep:,.1f} m.</translation>
    </message>
    <message>
      <source>The fast path runs</source>
      <translation>El modo rápido funciona</translation>
    </message>
    <message>
      <source>The fast path runs.</source>
      <translation>El modo rápido funciona.</translation>
    </message>
    <message>
      <source>The field name {wanted} is taken or too long, so the new field is {name}.</source>
      <translation>El nombre de campo {wanted} ya existe o es demasiado largo, por lo que el campo nuevo se llama {name}.</translation>
    </message>
    <message>
      <source>The field with absolute gravity, about 980,000 mGal, already corrected for tides and drift.</source>
      <translation>El campo con la gravedad absoluta, unos 980 000 mGal, ya corregida por mareas y deriva.</translation>
    </message>
    <message>
      <source>The field with each point's height. Empty: the points' Z.</source>
      <translation>El campo con la altura de cada punto. Vacío: la Z de los puntos.</translation>
    </message>
    <message>
      <source>The field with each station's height. Empty: the points' Z, or else the DEM's height.</source>
      <translation>El campo con la altura de cada estación. Vacío: la Z de los puntos o, en su defecto, la altura del MDE.</translation>
    </message>
    <message>
      <source>The field {name} holds no numbers. Choose another field.</source>
      <translation>El campo {name} no contiene números. Elija otro campo.</translation>
    </message>
    <message>
      <source>The field {name} is chosen twice. Each compartment needs its own.</source>
      <translation>El campo {name} se ha elegido dos veces. Cada compartimento necesita el suyo.</translation>
    </message>
    <message>
      <source>The field {name} is mapped.</source>
      <translation>Se representa el campo {name}.</translation>
    </message>
    <message>
      <source>The field {name} was read as heights above sea level. If they are ellipsoidal, give a geoid.</source>
      <translation>El campo {name} se leyó como alturas sobre el nivel del mar. Si son elipsoidales, indique un geoide.</translation>
    </message>
    <message>
      <source>The field {name} was read as metres. If it is in feet, set the unit of the heights.</source>
      <translation>El campo {name} se leyó en metros. Si está en pies, indique la unidad de las alturas.</translation>
    </message>
    <message>
      <source>The file ends before line {line}. Correct HEADER_LINE, or leave it empty.</source>
      <translation>El archivo termina antes de la línea {line}. Corrija HEADER_LINE, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The file gives its own time zone, so the offset from UTC is not used.</source>
      <translation>El archivo da su propia zona horaria, así que no se usa el desfase respecto a UTC.</translation>
    </message>
    <message>
      <source>The file is a text table, so SHEET is not used.</source>
      <translation>El archivo es una tabla de texto, por lo que no se usa SHEET.</translation>
    </message>
    <message>
      <source>The file is a workbook, so ENCODING and DELIMITER are not used.</source>
      <translation>El archivo es un libro xlsx, por lo que no se usan ENCODING ni DELIMITER.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, so it was read as Western European (cp1252): line {line} has “{text}”. If those letters are wrong, set ENCODING, for example to cp1250 or cp1251. Numbers are not affected.</source>
      <translation>El archivo no es UTF-8, por lo que se leyó como europeo occidental (cp1252): la línea {line} tiene «{text}». Si esas letras no son correctas, defina ENCODING, por ejemplo como cp1250 o cp1251. Los números no se ven afectados.</translation>
    </message>
    <message>
      <source>The file names no time zone, so its times are taken as UTC. If they are local, give the offset from UTC: each hour moves a computed tide by up to 0.05 mGal.</source>
      <translation>El archivo no indica zona horaria, así que sus horas se toman como UTC. Si son locales, indique el desfase respecto a UTC: cada hora cambia una marea calculada en hasta 0.05 mGal.</translation>
    </message>
    <message>
      <source>The file says that it is {encoding}, so ENCODING is not used.</source>
      <translation>El archivo declara que es {encoding}, por lo que no se usa ENCODING.</translation>
    </message>
    <message>
      <source>The file says “{text}”, but the values of {name} were placed east or north. If they are west, set POSITIVE_WEST. If they are south, add (S) to the column's name.</source>
      <translation>El archivo dice «{text}», pero los valores de {name} se situaron al este o al norte. Si son oeste, active POSITIVE_WEST. Si son sur, añada (S) al nombre de la columna.</translation>
    </message>
    <message>
      <source>The file says “{text}”, so the signs of {name} were changed: its positive values lie west or south. If that is wrong, delete that comment.</source>
      <translation>El archivo dice «{text}», así que se cambiaron los signos de {name}: sus valores positivos quedan al oeste o al sur. Si no es así, borre ese comentario.</translation>
    </message>
    <message>
      <source>The file starts with the outer nodes and their spacing. Its rows then run from north to south.</source>
      <translation>El archivo empieza con los nodos exteriores y su espaciado. Luego sus filas van de norte a sur.</translation>
    </message>
    <message>
      <source>The first three give a regional field.</source>
      <translation>Los tres primeros dan un campo regional.</translation>
    </message>
    <message>
      <source>The floor of the masses or the survey's height is {level:g} m, which is no height on the Earth. Give it in metres above sea level.</source>
      <translation>La base de las masas o la altura del levantamiento es de {level:g} m, que no es una altura posible en la Tierra. Indíquela en metros sobre el nivel del mar.</translation>
    </message>
    <message>
      <source>The format of {path} cannot tell a missing value from zero, or would garble the fields. Save the result as a GeoPackage.</source>
      <translation>El formato de {path} no distingue un valor ausente de un cero, o estropearía los campos. Guarde el resultado como GeoPackage.</translation>
    </message>
    <message>
      <source>The free-air anomaly is typically {anomaly:,.0f} mGal, so gravity does not fit the stations' places. Check their CRS, the unit of their heights, and the shift of gravity.</source>
      <translation>El valor típico de la anomalía de aire libre es {anomaly:,.0f} mGal, así que la gravedad no concuerda con la ubicación de las estaciones. Compruebe su SRC, la unidad de sus alturas y el desplazamiento de la gravedad.</translation>
    </message>
    <message>
      <source>The free-air gradient has no effect: only the linear free-air correction uses it.</source>
      <translation>El gradiente de aire libre no tiene efecto: solo lo usa la corrección de aire libre lineal.</translation>
    </message>
    <message>
      <source>The free-air gradient is {gradient:g}. Give it as a positive value in mGal per metre, such as 0.3086.</source>
      <translation>El gradiente de aire libre es {gradient:g}. Indíquelo como un valor positivo en mGal por metro, por ejemplo 0.3086.</translation>
    </message>
    <message>
      <source>The geodetic latitude on WGS 84</source>
      <translation>La latitud geodésica en WGS 84</translation>
    </message>
    <message>
      <source>The geoid {path} covers none of the stations. Use one that does, and check its CRS.</source>
      <translation>El geoide {path} no cubre ninguna de las estaciones. Use uno que las cubra, y compruebe su SRC.</translation>
    </message>
    <message>
      <source>The grid does not say how it was made. Its density and geometry must match this run's.</source>
      <translation>La malla no indica cómo se calculó. Su densidad y su geometría deben coincidir con las de esta ejecución.</translation>
    </message>
    <message>
      <source>The grid leaves out the ground within {radius} m of each node, but this run's inner radius is {ours:g} m. Give the same for both, and the correction of any inner zones.</source>
      <translation>La malla omite el terreno a menos de {radius} m de cada nodo, pero el radio interior de esta ejecución es {ours:g} m. Indique el mismo en ambas, y la corrección de las zonas interiores que haya.</translation>
    </message>
    <message>
      <source>The grid reaches {theirs} m, but the Bouguer cap reaches {ours:g} m. Give the same radius for both.</source>
      <translation>La malla llega hasta {theirs} m, pero el casquete de Bouguer llega hasta {ours:g} m. Indique el mismo radio para ambos.</translation>
    </message>
    <message>
      <source>The grid was made for a density of {theirs} kg/m³, but this run uses {ours:g}. Its values were used as they are. Give the same density for both.</source>
      <translation>La malla se calculó con una densidad de {theirs} kg/m³, pero esta ejecución usa {ours:g}. Sus valores se usaron tal cual. Indique la misma densidad para ambas.</translation>
    </message>
    <message>
      <source>The grid's geometry is {theirs}, but this run's is {ours}, so the complete anomaly is wrong. Choose the same shape of the Earth for both.</source>
      <translation>La geometría de la malla es {theirs}, pero la de esta ejecución es {ours}, por lo que la anomalía completa es incorrecta. Elija la misma forma de la Tierra para ambas.</translation>
    </message>
    <message>
      <source>The grids in {path} ({names}) are not tiles of one grid: they overlap, or differ in CRS or cells. Unpack it and choose one. Tiles of other kinds can be given as further DEMs (OUTER_DEMS).</source>
      <translation>Las mallas de {path} ({names}) no son teselas de una misma malla: se solapan, o difieren en SRC o en celdas. Descomprímalo y elija una. Las teselas de otro tipo pueden darse como MDE adicionales (OUTER_DEMS).</translation>
    </message>
    <message>
      <source>The ground</source>
      <translation>El terreno</translation>
    </message>
    <message>
      <source>The ground under the aircraft is unknown. Give a DEM.</source>
      <translation>Se desconoce el terreno bajo la aeronave. Indique un MDE.</translation>
    </message>
    <message>
      <source>The ground within {radius:g} m of each station is left out, so cba is not complete. On a slope of 20° it lacks {cost:.2f} mGal. Give the correction of the inner zones, or set the inner radius to 0.</source>
      <translation>Se omite el terreno a menos de {radius:g} m de cada estación, así que cba no es completa. En una pendiente de 20° le faltan {cost:.2f} mGal. Indique la corrección de las zonas interiores, o ponga el radio interior a 0.</translation>
    </message>
    <message>
      <source>The height above sea level, in metres</source>
      <translation>La altura sobre el nivel del mar, en metros</translation>
    </message>
    <message>
      <source>The height is</source>
      <translation>La altura es</translation>
    </message>
    <message>
      <source>The height is {height:g} m. Give an altitude, or a clearance of zero or more.</source>
      <translation>La altura es {height:g} m. Indique una altitud, o una altura sobre el terreno igual o mayor que cero.</translation>
    </message>
    <message>
      <source>The height is {height:g} m. Give it in metres, up to that of a satellite.</source>
      <translation>La altura es {height:g} m. Indíquela en metros, hasta la de un satélite.</translation>
    </message>
    <message>
      <source>The height of lakes and seas, with nodata where it is dry. Within its extent, it alone says what is wet.</source>
      <translation>La altura de lagos y mares, sin datos donde no hay agua. Dentro de su extensión, solo este ráster determina qué está sumergido.</translation>
    </message>
    <message>
      <source>The heights in {name} are ellipsoidal. Tell Bouguer anomaly so.</source>
      <translation>Las alturas de {name} son elipsoidales. Indíquelo en Anomalía de Bouguer.</translation>
    </message>
    <message>
      <source>The heights must be a two-dimensional array of numbers, with at least one cell.</source>
      <translation>Las alturas deben ser una matriz bidimensional de números, con al menos una celda.</translation>
    </message>
    <message>
      <source>The heights of {name} look like feet. Set their unit.</source>
      <translation>Las alturas de {name} parecen estar en pies. Indique su unidad.</translation>
    </message>
    <message>
      <source>The heights of {path} are in units of {factor:.7g} m, as the file says.</source>
      <translation>Las alturas de {path} están en unidades de {factor:.7g} m, según indica el archivo.</translation>
    </message>
    <message>
      <source>The inner radius ({inner:g} m) must be at least zero and less than the radius ({radius:g} m). Lower the inner radius or raise the radius.</source>
      <translation>El radio interior ({inner:g} m) debe ser al menos cero y menor que el radio ({radius:g} m). Reduzca el radio interior o aumente el radio.</translation>
    </message>
    <message>
      <source>The inner zones are only a part of the terrain correction. Give a DEM for the rest.</source>
      <translation>Las zonas interiores son solo una parte de la corrección topográfica. Indique un MDE para el resto.</translation>
    </message>
    <message>
      <source>The inner zones would count twice, since the rest of the correction starts at the station. Set the inner radius to where they end, such as 53.3 for Hammer's zone C.</source>
      <translation>Las zonas interiores contarían dos veces, pues el resto de la corrección empieza en la estación. Ponga el radio interior donde terminan, como 53.3 para la zona C de Hammer.</translation>
    </message>
    <message>
      <source>The instrument height is over {most:g} m at these stations: {names}. Give it in metres above the mark, or set the gradient to 0.</source>
      <translation>La altura del instrumento supera {most:g} m en estas estaciones: {names}. Indíquela en metros sobre la señal, o ponga el gradiente en 0.</translation>
    </message>
    <message>
      <source>The instrument height reaches {height:g} m. Check that it is in metres.</source>
      <translation>La altura del instrumento llega a {height:g} m. Compruebe que está en metros.</translation>
    </message>
    <message>
      <source>The last term still reaches {last:.2g} mGal, so the series may not have converged. Set the number of terms to 0 to get its limit.</source>
      <translation>El último término aún alcanza {last:.2g} mGal, por lo que puede que la serie no haya convergido. Ponga el número de términos en 0 para obtener su límite.</translation>
    </message>
    <message>
      <source>The last two dimensions of the variable in {path} are not x and y. Save it with those last, or as a variable that has no others.</source>
      <translation>Las dos últimas dimensiones de la variable de {path} no son x e y. Guárdela con esas al final, o como una variable sin otras dimensiones.</translation>
    </message>
    <message>
      <source>The latitude is {latitude:g}. Give it in degrees, from −90 to 90.</source>
      <translation>La latitud es {latitude:g}. Indíquela en grados, de −90 a 90.</translation>
    </message>
    <message>
      <source>The layer lacks the fields {names}. Make it with Import gravimeter readings.</source>
      <translation>A la capa le faltan los campos {names}. Créela con Importar lecturas de gravímetro.</translation>
    </message>
    <message>
      <source>The letter O was taken for west, as in French and Portuguese. If it is east, write E instead.</source>
      <translation>La letra O se tomó por oeste, como en francés y portugués. Si es este, escriba E.</translation>
    </message>
    <message>
      <source>The letter {letter} was read as {side}.</source>
      <translation>La letra {letter} se leyó como {side}.</translation>
    </message>
    <message>
      <source>The linear one is off by about 0.3 mGal at 2,000 m.</source>
      <translation>La lineal se desvía unos 0.3 mGal a 2000 m.</translation>
    </message>
    <message>
      <source>The lines do not fit the columns in {name}, so that file is not used.</source>
      <translation>Las líneas no encajan en las columnas de {name}, así que ese archivo no se usa.</translation>
    </message>
    <message>
      <source>The lines of {path} do not fit the columns in {name}. Correct one of the files.</source>
      <translation>Las líneas de {path} no encajan en las columnas de {name}. Corrija uno de los archivos.</translation>
    </message>
    <message>
      <source>The log gives the sampling error that is left. Four times as many samples halve it.</source>
      <translation>El registro indica el error de muestreo restante. Con el cuádruple de muestras se reduce a la mitad.</translation>
    </message>
    <message>
      <source>The longitude -99 was taken as true, since other stations lie near it. If it means no value, empty it on these lines: {lines}.</source>
      <translation>La longitud -99 se tomó como real, ya que hay otras estaciones cerca. Si significa que no hay valor, bórrela en estas líneas: {lines}.</translation>
    </message>
    <message>
      <source>The longitudes are positive, but the datum {datum} is North American, so they were taken as west. Set POSITIVE_WEST to confirm it. If they are east, correct the datum in the file or in CRS.</source>
      <translation>Las longitudes son positivas, pero el datum {datum} es norteamericano, así que se tomaron como oeste. Active POSITIVE_WEST para confirmarlo. Si son este, corrija el datum en el archivo o en CRS.</translation>
    </message>
    <message>
      <source>The loop {loop} may have a tare of {step:+.3f} mGal between {after} and {before}. To allow for it, give the later readings a loop of their own.</source>
      <translation>El circuito {loop} puede tener un salto de {step:+.3f} mGal entre {after} y {before}. Para tenerlo en cuenta, dé a las lecturas posteriores un circuito propio.</translation>
    </message>
    <message>
      <source>The loops have {count:,} unknowns, and the limit is {most:,}. Use longer loops or a lower degree of drift, or adjust the survey in parts.</source>
      <translation>Los circuitos tienen {count:,} incógnitas, y el límite es {most:,}. Use circuitos más largos o un grado de deriva menor, o ajuste el levantamiento por partes.</translation>
    </message>
    <message>
      <source>The low pass needs a wavelength above zero, in metres. Shorter waves are damped.</source>
      <translation>El paso bajo necesita una longitud de onda mayor que cero, en metros. Las ondas más cortas se atenúan.</translation>
    </message>
    <message>
      <source>The map has no values. Check its band and its nodata value.</source>
      <translation>El mapa no tiene valores. Revise su banda y su valor sin datos.</translation>
    </message>
    <message>
      <source>The map less the regional field.</source>
      <translation>El mapa menos el campo regional.</translation>
    </message>
    <message>
      <source>The map may be in any CRS, and may have blanks. They stay blank in the results.</source>
      <translation>El mapa puede estar en cualquier SRC y tener zonas en blanco, que siguen en blanco en los resultados.</translation>
    </message>
    <message>
      <source>The map runs from {low:.4g} to {high:.4g}, and crosses no contour.</source>
      <translation>El mapa va de {low:.4g} a {high:.4g}, y no cruza ninguna isolínea.</translation>
    </message>
    <message>
      <source>The map runs from {low:.4g} to {high:.4g}, so an interval of {interval:g} gives over {most:,} contours. Give a larger one, or none.</source>
      <translation>El mapa va de {low:.4g} a {high:.4g}, así que un intervalo de {interval:g} da más de {most:,} isolíneas. Indique uno mayor, o ninguno.</translation>
    </message>
    <message>
      <source>The map units of {path} are feet, but it does not say what its heights are in. They were taken as metres. If they are feet, set the DEM's height unit.</source>
      <translation>Las unidades de mapa de {path} son pies, pero no indica en qué unidad están sus alturas. Se tomaron como metros. Si son pies, indique la unidad de las alturas del MDE.</translation>
    </message>
    <message>
      <source>The map's CRS is {name}.</source>
      <translation>El SRC del mapa es {name}.</translation>
    </message>
    <message>
      <source>The map's cells change their size on the ground too much, as a grid in degrees does near a pole. Make the map in a projection, or clip it.</source>
      <translation>Las celdas del mapa cambian demasiado de tamaño sobre el terreno, como las de una malla en grados junto a un polo. Cree el mapa en una proyección, o recórtelo.</translation>
    </message>
    <message>
      <source>The map's outer edges. Stations just beyond them still count. Empty: all the stations.</source>
      <translation>Los bordes exteriores del mapa. Las estaciones que quedan justo fuera también cuentan. Vacío: todas las estaciones.</translation>
    </message>
    <message>
      <source>The masses reach down to the DEM's lowest height, {base:g} m.</source>
      <translation>Las masas llegan hasta la altura mínima del MDE, {base:g} m.</translation>
    </message>
    <message>
      <source>The memory limit is {limit}. Give it in MB, such as 2048.</source>
      <translation>El límite de memoria es {limit}. Indíquelo en MB, por ejemplo 2048.</translation>
    </message>
    <message>
      <source>The meter is on</source>
      <translation>El gravímetro está en</translation>
    </message>
    <message>
      <source>The meter's tide agrees with Longman's to {rms:.4f} mGal rms.</source>
      <translation>La marea del gravímetro coincide con la de Longman en {rms:.4f} mGal (RMS).</translation>
    </message>
    <message>
      <source>The meter's tide differs from Longman's by {rms:.3f} mGal rms. {cure}</source>
      <translation>La marea del gravímetro difiere de la de Longman en {rms:.3f} mGal (RMS). {cure}</translation>
    </message>
    <message>
      <source>The meter's tide is computed anew as a check. A misfit shows a wrong clock, time zone or position.</source>
      <translation>La marea del gravímetro se recalcula como comprobación. Una discrepancia revela un reloj, una zona horaria o una posición erróneos.</translation>
    </message>
    <message>
      <source>The meter's, or else Longman's</source>
      <translation>La del gravímetro, o si no, la de Longman</translation>
    </message>
    <message>
      <source>The most that the automatic method may differ from the direct sum, from 0.0001 to 1.</source>
      <translation>La diferencia máxima entre el método automático y la suma directa, de 0.0001 a 1.</translation>
    </message>
    <message>
      <source>The most that the automatic method may differ from the sum of prisms, from 0.001 to 10.</source>
      <translation>La diferencia máxima entre el método automático y la suma de prismas, de 0.001 a 10.</translation>
    </message>
    <message>
      <source>The name of the column {name} says west or south, so the signs were changed for the positions. If that is wrong, rename it.</source>
      <translation>El nombre de la columna {name} dice oeste o sur, así que se cambiaron los signos para las posiciones. Si no es así, cámbiele el nombre.</translation>
    </message>
    <message>
      <source>The number of samples is {count}. Give {fewest} to {most:,}; 64 is usually enough.</source>
      <translation>El número de muestras es {count}. Indique de {fewest} a {most:,}; 64 suele bastar.</translation>
    </message>
    <message>
      <source>The number of subintervals is {count}. Give an even number from 2 to {most}.</source>
      <translation>El número de subintervalos es {count}. Indique un número par de 2 a {most}.</translation>
    </message>
    <message>
      <source>The number of terms has no effect: only the FFT methods use it.</source>
      <translation>El número de términos no tiene efecto: solo lo usan los métodos FFT.</translation>
    </message>
    <message>
      <source>The number of terms is {count}. Give 1 to {most}, or 0 for as many as matter.</source>
      <translation>El número de términos es {count}. Indique de 1 a {most}, o 0 para usar todos los que influyan.</translation>
    </message>
    <message>
      <source>The number of threads is negative. Give 0 to use every core.</source>
      <translation>El número de hilos es negativo. Indique 0 para usar todos los núcleos.</translation>
    </message>
    <message>
      <source>The observed {names} run against the terrain's gradients, so taking those off adds to them. Check the axes of the observed components, and that the terrain was not removed before.</source>
      <translation>Las componentes observadas {names} varían en sentido contrario a los gradientes del terreno, por lo que al restarlos aumentan. Compruebe los ejes de las componentes observadas, y que el efecto del terreno no se haya eliminado antes.</translation>
    </message>
    <message>
      <source>The option to interpolate over steep nodes (FILL_STEEP) would replace their values.</source>
      <translation>La opción de interpolar en los nodos abruptos (FILL_STEEP) sustituiría sus valores.</translation>
    </message>
    <message>
      <source>The output will take up to about {size:,.1f} MB.</source>
      <translation>La salida ocupará como máximo unos {size:,.1f} MB.</translation>
    </message>
    <message>
      <source>The output {path} is also an input. Choose another name for the output.</source>
      <translation>La salida {path} es también una entrada. Elija otro nombre para la salida.</translation>
    </message>
    <message>
      <source>The points have no Z. Choose the field with their heights.</source>
      <translation>Los puntos no tienen Z. Elija el campo con sus alturas.</translation>
    </message>
    <message>
      <source>The points of {path} are scattered or unevenly spaced, so they are not a grid. Interpolate them to a raster first. If they are a grid, name its columns in a first line, such as “x y z”, and write its coordinates with more decimals, in the CRS in which it was made.</source>
      <translation>Los puntos de {path} están dispersos o espaciados de forma desigual, así que no son una malla. Interpólelos antes a un ráster. Si son una malla, nombre sus columnas en una primera línea, como «x y z», y escriba sus coordenadas con más decimales, en el SRC en que se creó.</translation>
    </message>
    <message>
      <source>The position of {path} was taken from its coordinate variables.</source>
      <translation>La posición de {path} se tomó de sus variables de coordenadas.</translation>
    </message>
    <message>
      <source>The positions cannot be read as longitude and latitude. Import the table as stations, and give that layer's file as the sites. {reason}</source>
      <translation>Las posiciones no se pueden leer como longitud y latitud. Importe la tabla como estaciones, y dé el archivo de esa capa como sitios. {reason}</translation>
    </message>
    <message>
      <source>The project's transformation from {source} to {target} failed for {count:,} stations, so another was used. Install its grid, or choose one that covers the survey in the project's properties.</source>
      <translation>La transformación del proyecto de {source} a {target} falló en {count:,} estaciones, por lo que se usó otra. Instale su rejilla, o elija en las propiedades del proyecto una que cubra el levantamiento.</translation>
    </message>
    <message>
      <source>The radius has no effect, since the whole Earth was asked for.</source>
      <translation>El radio no tiene efecto, ya que se ha pedido toda la Tierra.</translation>
    </message>
    <message>
      <source>The radius is {radius:g}. Give a positive distance in metres.</source>
      <translation>El radio es {radius:g}. Indique una distancia positiva en metros.</translation>
    </message>
    <message>
      <source>The radius of {radius:g} m is less than one cell of the DEM ({cell:.3g} m), so almost no ground counts. The radius is in metres, not kilometres.</source>
      <translation>El radio de {radius:g} m es menor que una celda del MDE ({cell:.3g} m), por lo que casi no cuenta ningún terreno. El radio se da en metros, no en kilómetros.</translation>
    </message>
    <message>
      <source>The range has no effect, since no error is given for the DEM's heights.</source>
      <translation>El alcance no tiene efecto, ya que no se ha indicado el error de las alturas del MDE.</translation>
    </message>
    <message>
      <source>The range of the errors is {range:g}. Give a distance in metres, such as 100, or 0 for uncorrelated errors.</source>
      <translation>El alcance de los errores es {range:g}. Indique una distancia en metros, como 100, o 0 para errores no correlacionados.</translation>
    </message>
    <message>
      <source>The raster must be in longitude and latitude. It is not resampled.</source>
      <translation>El ráster debe estar en longitud y latitud. No se remuestrea.</translation>
    </message>
    <message>
      <source>The raster of standard deviations holds {value:g}, but they lie between 0 and {most:g} m. If that value marks gaps, set it as nodata.</source>
      <translation>El ráster de desviaciones estándar contiene {value:g}, pero estas deben estar entre 0 y {most:g} m. Si ese valor marca huecos, defínalo como valor sin datos.</translation>
    </message>
    <message>
      <source>The readings do not determine the loops. Lower the drift's degree, or weigh them alike.</source>
      <translation>Las lecturas no determinan los circuitos. Baje el grado de la deriva, o pondérelas por igual.</translation>
    </message>
    <message>
      <source>The readings of these stations lie over {distance:g} m apart: {names}. If they are different places, give each its own name.</source>
      <translation>Las lecturas de estas estaciones distan entre sí más de {distance:g} m: {names}. Si son lugares distintos, dé a cada uno su propio nombre.</translation>
    </message>
    <message>
      <source>The reference surface does not cover the DEM: it has no height for {count:,} cells within the radius. Use a larger reference or fill its gaps, or clip the DEM or lower the radius.</source>
      <translation>La superficie de referencia no cubre el MDE: no tiene altura para {count:,} celdas dentro del radio. Use una referencia mayor o rellene sus huecos, o recorte el MDE o reduzca el radio.</translation>
    </message>
    <message>
      <source>The reference surface has no effect: only residual terrain and a layer use it.</source>
      <translation>La superficie de referencia no influye: solo la usan el terreno residual y una capa.</translation>
    </message>
    <message>
      <source>The remaining terms were summed by series acceleration.</source>
      <translation>Los términos restantes se sumaron mediante aceleración de series.</translation>
    </message>
    <message>
      <source>The report could not be written ({reason}). Check that the disk has room.</source>
      <translation>No se pudo escribir el informe ({reason}). Compruebe que hay espacio en el disco.</translation>
    </message>
    <message>
      <source>The report lists the settings, formulas and statistics, the stations to look at, and the density that the data suggest.</source>
      <translation>El informe recoge la configuración, las fórmulas y las estadísticas, las estaciones que conviene revisar y la densidad que sugieren los datos.</translation>
    </message>
    <message>
      <source>The residual keeps sources down to about half this depth.</source>
      <translation>El residual conserva las fuentes hasta cerca de la mitad de esta profundidad.</translation>
    </message>
    <message>
      <source>The result adds tc (mGal), dem_height and h_diff (station less DEM, in metres), coverage (the share of the circle that has ground, 0 to 1) and note. A station that cannot be computed keeps its row, with the reason in its note.</source>
      <translation>El resultado añade tc (mGal), dem_height y h_diff (estación menos MDE, en metros), coverage (la fracción del círculo que tiene terreno, de 0 a 1) y note. Una estación que no se puede calcular conserva su fila, con el motivo en su nota.</translation>
    </message>
    <message>
      <source>The result adds tc_inner, in mGal. Give it to Bouguer anomaly as the inner zones' correction, together with the inner radius that the log names.</source>
      <translation>El resultado añade tc_inner, en mGal. Indíquelo en Anomalía de Bouguer como corrección de las zonas interiores, junto con el radio interior que nombra el registro.</translation>
    </message>
    <message>
      <source>The result adds the terms normal, free_air, atmosphere, bouguer and tc, and the anomalies, all in mGal: faa = gravity − normal + free_air + atmosphere, sba = faa − bouguer, and cba = sba + tc. A station with a missing value keeps its row, with the reason in its note.</source>
      <translation>El resultado añade los términos normal, free_air, atmosphere, bouguer y tc, y las anomalías, todo en mGal: faa = gravity − normal + free_air + atmosphere, sba = faa − bouguer y cba = sba + tc. Una estación a la que le falta un valor conserva su fila, con el motivo en su nota.</translation>
    </message>
    <message>
      <source>The result could not be written ({reason}). Check that the disk has room, and that the format suits this grid; .tif always does.</source>
      <translation>No se pudo escribir el resultado ({reason}). Compruebe que hay espacio en el disco y que el formato es adecuado para esta malla; .tif siempre lo es.</translation>
    </message>
    <message>
      <source>The result has gravity and gravity_sd in mGal, and goes straight into Bouguer anomaly.</source>
      <translation>El resultado tiene gravity y gravity_sd en mGal, y pasa directamente a Anomalía de Bouguer.</translation>
    </message>
    <message>
      <source>The result of Import gravimeter readings.</source>
      <translation>El resultado de Importar lecturas de gravímetro.</translation>
    </message>
    <message>
      <source>The results are always in mGal.</source>
      <translation>Los resultados están siempre en mGal.</translation>
    </message>
    <message>
      <source>The ring from {inner:g} to {outer:g} m.</source>
      <translation>El anillo de {inner:g} a {outer:g} m.</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <source>The samples and the seed have no effect: only the simulation uses them.</source>
      <translation>Las muestras y la semilla no tienen efecto: solo las usa la simulación.</translation>
    </message>
    <message>
      <source>The sampling error left in the bias is about {error:.2g} mGal.</source>
      <translation>El error de muestreo restante en el sesgo es de unos {error:.2g} mGal.</translation>
    </message>
    <message>
      <source>The scale factor and the pause between loops must be above zero.</source>
      <translation>El factor de escala y la pausa entre circuitos deben ser mayores que cero.</translation>
    </message>
    <message>
      <source>The scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>El planificador de {address} no tiene trabajadores. Inicie alguno con: dask worker {address}</translation>
    </message>
    <message>
      <source>The sea floor or a lake's</source>
      <translation>El fondo del mar o de un lago</translation>
    </message>
    <message>
      <source>The second surface of a layer or a residual terrain, as heights in any CRS. For a residual terrain it may be left empty, and is then the ground's running mean.</source>
      <translation>La segunda superficie de una capa o de un terreno residual, como alturas en cualquier SRC. Para un terreno residual puede dejarse vacía, y entonces es la media móvil del terreno.</translation>
    </message>
    <message>
      <source>The seed is negative. Give any whole number from 0 up.</source>
      <translation>La semilla es negativa. Indique cualquier número entero a partir de 0.</translation>
    </message>
    <message>
      <source>The sensor above the mark. The station's height is the mark's, and gravity is that at the sensor.</source>
      <translation>El sensor sobre la marca. La altura de la estación es la de la marca, y la gravedad es la del sensor.</translation>
    </message>
    <message>
      <source>The separating radius is {radius:,.1f} m.</source>
      <translation>El radio de separación es de {radius:,.1f} m.</translation>
    </message>
    <message>
      <source>The separating radius is {radius:g}. Give a distance in metres, or leave it empty.</source>
      <translation>El radio de separación es {radius:g}. Indique una distancia en metros, o déjelo vacío.</translation>
    </message>
    <message>
      <source>The separating radius, inner rule and terms have no effect: only the hybrid method uses them.</source>
      <translation>El radio de separación, la regla para la zona interior y los términos no tienen efecto: solo los usa el método híbrido.</translation>
    </message>
    <message>
      <source>The series converged within {terms} terms.</source>
      <translation>La serie convergió en no más de {terms} términos.</translation>
    </message>
    <message>
      <source>The series diverges with a separating radius of {radius:,.0f} m, since cells {steep:,.0f} m apart are steeper than 45°. Use at least the ESR, which is {esr:,.0f} m here, or leave the radius empty.</source>
      <translation>La serie diverge con un radio de separación de {radius:,.0f} m, ya que hay celdas separadas {steep:,.0f} m con una pendiente mayor de 45°. Use al menos el ESR, que aquí es de {esr:,.0f} m, o deje el radio vacío.</translation>
    </message>
    <message>
      <source>The series needs every pair of cells to be at most 45° steep. Goyal et al. (2020) give three safe radii, all in metres. HSR is the DEM's height range. ESR is the largest height difference between a node and any cell within HSR of it. OSR is the largest height range inside any such circle. STEEP_RADIUS is the greatest distance at which any pair is in fact steeper than 45°.</source>
      <translation>La serie exige que la pendiente entre cada par de celdas sea de 45° como máximo. Goyal et al. (2020) dan tres radios seguros, todos en metros. HSR es el rango de alturas del MDE. ESR es la mayor diferencia de altura entre un nodo y cualquier celda situada a una distancia de hasta HSR. OSR es el mayor rango de alturas dentro de cualquiera de esos círculos. STEEP_RADIUS es la mayor distancia a la que algún par supera realmente los 45°.</translation>
    </message>
    <message>
      <source>The side of the square over which the ground is averaged, if no reference surface is given.</source>
      <translation>El lado del cuadrado en el que se promedia el terreno, si no se da una superficie de referencia.</translation>
    </message>
    <message>
      <source>The simulation adds correlated Gaussian errors to the DEM, sample by sample. The band sd is the standard deviation of the correction, and bias is how much too large it is on average, both in mGal.</source>
      <translation>La simulación añade al MDE errores gaussianos correlacionados, muestra a muestra. La banda sd es la desviación estándar de la corrección, y bias es su exceso medio (el sesgo), ambas en mGal.</translation>
    </message>
    <message>
      <source>The site {name} is listed with two positions or heights. The first is used.</source>
      <translation>El sitio {name} figura con dos posiciones o alturas. Se usa la primera.</translation>
    </message>
    <message>
      <source>The slower numpy path runs, since GRAVTERRAIN_ACCELERATE is 0. Unset it for the fast path.</source>
      <translation>Se usa el modo numpy, más lento, ya que GRAVTERRAIN_ACCELERATE vale 0. Elimine esa variable para usar el modo rápido.</translation>
    </message>
    <message>
      <source>The smooth surface runs through the centres of the 17 × 17 nearest cells. On a slope, flat tops make the result depend on where in its cell a station falls.</source>
      <translation>La superficie suave pasa por los centros de las 17 × 17 celdas más cercanas. En una ladera, los techos planos hacen que el resultado dependa de dónde cae la estación dentro de su celda.</translation>
    </message>
    <message>
      <source>The soundings differ from the DEM's floor by {gap:,.0f} m at the median, which is {cost:,.1f} mGal. The complete anomaly follows the DEM. Check the unit of the depths.</source>
      <translation>Los sondeos difieren del fondo del MDE en una mediana de {gap:,.0f} m, que son {cost:,.1f} mGal. La anomalía completa sigue al MDE. Compruebe la unidad de las profundidades.</translation>
    </message>
    <message>
      <source>The spherical cap 2πGρ ∬ q² (r − q cos ψ) sin ψ / ℓ³ dq dψ, for q from R to r = R + H and Rψ up to {radius:g} m, where ℓ is the distance from the station. Below sea level, the whole shell's negative attraction is added.</source>
      <translation>El casquete esférico 2πGρ ∬ q² (r − q cos ψ) sin ψ / ℓ³ dq dψ, con q desde R hasta r = R + H y Rψ hasta {radius:g} m, donde ℓ es la distancia a la estación. Bajo el nivel del mar se añade la atracción negativa de todo el cascarón esférico.</translation>
    </message>
    <message>
      <source>The stations are about {spacing:,g} m apart. The map has {columns:,} × {rows:,} cells of {cell:,g} m.</source>
      <translation>Las estaciones distan unos {spacing:,g} m entre sí. El mapa tiene {columns:,} × {rows:,} celdas de {cell:,g} m.</translation>
    </message>
    <message>
      <source>The stations are spread over too much of the Earth for one map. Check for misplaced ones, such as those at 0, 0. Then select a region, or choose the map's CRS.</source>
      <translation>Las estaciones abarcan demasiada parte de la Tierra para un solo mapa. Busque las mal situadas, como las que están en 0, 0. Después seleccione una región, o elija el SRC del mapa.</translation>
    </message>
    <message>
      <source>The stations cannot be read from {path}. Choose a point layer.</source>
      <translation>No se pueden leer las estaciones de {path}. Elija una capa de puntos.</translation>
    </message>
    <message>
      <source>The stations could not be written ({reason}). Check that the disk has room, or choose another format.</source>
      <translation>No se pudieron escribir las estaciones ({reason}). Compruebe que hay espacio en el disco, o elija otro formato.</translation>
    </message>
    <message>
      <source>The stations have no CRS, so their place is unknown. Assign one in the layer's properties.</source>
      <translation>Las estaciones no tienen SRC, por lo que se desconoce su ubicación. Asigne uno en las propiedades de la capa.</translation>
    </message>
    <message>
      <source>The stations have no field {name}. Choose one of: {names}.</source>
      <translation>Las estaciones no tienen el campo {name}. Elija uno de estos: {names}.</translation>
    </message>
    <message>
      <source>The stations have no heights, and there is no DEM to give any. Choose the height field.</source>
      <translation>Las estaciones no tienen alturas y no hay un MDE del que tomarlas. Elija el campo de altura.</translation>
    </message>
    <message>
      <source>The stations have no heights, so the DEM's are used. Each metre of error in them moves the anomaly by about 0.2 mGal.</source>
      <translation>Las estaciones no tienen alturas, por lo que se usan las del MDE. Cada metro de error en ellas cambia la anomalía en unos 0.2 mGal.</translation>
    </message>
    <message>
      <source>The stations have no heights, so they are placed by the water's surface, or sea level.</source>
      <translation>Las estaciones no tienen alturas, así que se sitúan según la superficie del agua, o el nivel del mar.</translation>
    </message>
    <message>
      <source>The stations have no values in iso, cba or sba. Choose the field to map.</source>
      <translation>Las estaciones no tienen valores en iso, cba ni sba. Elija el campo que se representa.</translation>
    </message>
    <message>
      <source>The stations lie along one line, so they say nothing of the field across it. The map holds only on that line. Plot a profile instead, or add stations to its sides.</source>
      <translation>Las estaciones están sobre una línea, así que no dicen nada del campo a sus lados. El mapa solo vale sobre esa línea. Dibuje un perfil, o añada estaciones a los lados.</translation>
    </message>
    <message>
      <source>The stations lie outside the area of the map's CRS. Choose another CRS, or none.</source>
      <translation>Las estaciones quedan fuera del área del SRC del mapa. Elija otro SRC, o ninguno.</translation>
    </message>
    <message>
      <source>The stations lie outside the area of {crs}, but would lie inside if their longitudes were west. If they are, set POSITIVE_WEST.</source>
      <translation>Las estaciones quedan fuera del área de {crs}, pero quedarían dentro si sus longitudes fueran oeste. Si lo son, active POSITIVE_WEST.</translation>
    </message>
    <message>
      <source>The stations lie outside the area of {crs}, but would lie inside with the coordinates swapped. Set X_COLUMN to the eastings and Y_COLUMN to the northings.</source>
      <translation>Las estaciones quedan fuera del área de {crs}, pero quedarían dentro con las coordenadas intercambiadas. Indique las coordenadas este en X_COLUMN y las coordenadas norte en Y_COLUMN.</translation>
    </message>
    <message>
      <source>The stations lie outside the area of {crs}. Check CRS and the units.</source>
      <translation>Las estaciones quedan fuera del área de {crs}. Compruebe el parámetro CRS y las unidades.</translation>
    </message>
    <message>
      <source>The stations seem to be airborne, but were taken as on the ground. Their simple anomalies are off by about {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to an aircraft.</source>
      <translation>Las estaciones parecen estar en el aire, pero se tomaron como si estuvieran en el terreno. Sus anomalías simples se desvían unos {cost:,.0f} mGal. Elija una aeronave en el parámetro avanzado «El gravímetro está en» (PLATFORM).</translation>
    </message>
    <message>
      <source>The stations were deleted or became unreadable during the run. Run it again.</source>
      <translation>Las estaciones se borraron o dejaron de poder leerse durante la ejecución. Ejecute de nuevo.</translation>
    </message>
    <message>
      <source>The stations were edited during the run: {count:,} were read, and {written:,} are written. Of those, {changed:,} are new or changed, and have no result. Run it again to compute them.</source>
      <translation>Las estaciones se editaron durante la ejecución: se leyeron {count:,} y se escriben {written:,}. De estas, {changed:,} son nuevas o han cambiado, y no tienen resultado. Ejecute de nuevo para calcularlas.</translation>
    </message>
    <message>
      <source>The stations' CRS gives them no latitude. Assign the layer its true CRS on the Earth.</source>
      <translation>El SRC de las estaciones no permite obtener su latitud. Asigne a la capa su verdadero SRC terrestre.</translation>
    </message>
    <message>
      <source>The stations' CRS is in degrees, but their coordinates are not. Assign the layer its true CRS.</source>
      <translation>El SRC de las estaciones está en grados, pero sus coordenadas no. Asigne a la capa su verdadero SRC.</translation>
    </message>
    <message>
      <source>The stations' fields were changed during the run. Run it again.</source>
      <translation>Los campos de las estaciones cambiaron durante la ejecución. Ejecute de nuevo.</translation>
    </message>
    <message>
      <source>The stations' heights are ellipsoidal, but the DEM's are above sea level. Give a geoid to relate them.</source>
      <translation>Las alturas de las estaciones son elipsoidales, pero las del MDE son sobre el nivel del mar. Indique un geoide para relacionarlas.</translation>
    </message>
    <message>
      <source>The stations' latitudes are beyond 90°, so longitude and latitude are swapped. Import them again with X as the longitude, or use the tool Swap X and Y coordinates.</source>
      <translation>Las latitudes de las estaciones superan los 90°, así que la longitud y la latitud están intercambiadas. Impórtelas de nuevo con X como longitud, o use la herramienta «Cambiar las coordenadas X e Y».</translation>
    </message>
    <message>
      <source>The surface has not settled: its last step still moved it by {change:.2g}. Use more tension or larger cells.</source>
      <translation>La superficie no ha convergido: el último paso aún la movió {change:.2g}. Use más tensión o celdas más grandes.</translation>
    </message>
    <message>
      <source>The surface is a spline in tension (Smith and Wessel 1990), as in GMT's surface. It is left blank far from the stations. The cell size, the extent and the blanking follow from the stations' spacing.</source>
      <translation>La superficie es un spline en tensión (Smith y Wessel 1990), como en surface de GMT. Queda en blanco lejos de las estaciones. El tamaño de celda, la extensión y el blanqueo se deducen del espaciado de las estaciones.</translation>
    </message>
    <message>
      <source>The table has column names on line {line}, but no stations below them. Export it again.</source>
      <translation>La tabla tiene nombres de columna en la línea {line}, pero ninguna estación debajo. Expórtela de nuevo.</translation>
    </message>
    <message>
      <source>The table has no column names. If it has, set HEADER_LINE.</source>
      <translation>La tabla no tiene nombres de columna. Si los tiene, indique HEADER_LINE.</translation>
    </message>
    <message>
      <source>The table has no column {name}. Set X_COLUMN and Y_COLUMN to two of those on line {line}: {names}. If the names are on another line, set HEADER_LINE.</source>
      <translation>La tabla no tiene la columna {name}. Ponga en X_COLUMN e Y_COLUMN dos de las de la línea {line}: {names}. Si los nombres están en otra línea, indique HEADER_LINE.</translation>
    </message>
    <message>
      <source>The table has no stations. Export it again, or check X_COLUMN and Y_COLUMN.</source>
      <translation>La tabla no tiene estaciones. Expórtela de nuevo, o revise X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <source>The table is too large: the limits are {rows:,} lines, {columns:,} columns and {cells:,} cells. Split the file, or leave out columns.</source>
      <translation>La tabla es demasiado grande: los límites son {rows:,} líneas, {columns:,} columnas y {cells:,} celdas. Divida el archivo, o quite columnas.</translation>
    </message>
    <message>
      <source>The table says that {name} is in “{unit}”, but it was read in the unit of the CRS. Convert the column, or choose a CRS in that unit.</source>
      <translation>La tabla indica que {name} está en «{unit}», pero se leyó en la unidad del SRC. Convierta la columna, o elija un SRC en esa unidad.</translation>
    </message>
    <message>
      <source>The table speaks of degrees and minutes, but does not show how {value:.10g} in the column {name} is meant. Set ANGLE_FORMAT.</source>
      <translation>La tabla habla de grados y minutos, pero no muestra cómo se entiende {value:.10g} en la columna {name}. Indique ANGLE_FORMAT.</translation>
    </message>
    <message>
      <source>The tension is {value:g}. Give a number from 0 to 1; 0.25 is usual.</source>
      <translation>La tensión es {value:g}. Indique un número de 0 a 1; lo habitual es 0.25.</translation>
    </message>
    <message>
      <source>The terrain correction can come from only one source, but these are set: {names}. Clear all but one.</source>
      <translation>La corrección topográfica solo puede proceder de una fuente, pero se han indicado estas: {names}. Deje solo una.</translation>
    </message>
    <message>
      <source>The terrain correction comes from the DEM, or under the advanced parameters from a field or a grid. Without any, there is no complete anomaly. The shape of the Earth sets the Bouguer term too: a plate, a spherical cap out to the radius, or a shell.</source>
      <translation>La corrección topográfica procede del MDE o, en los parámetros avanzados, de un campo o de una malla. Sin ninguno de ellos no hay anomalía completa. La forma de la Tierra determina también el término de Bouguer: una lámina, un casquete esférico hasta el radio o un cascarón esférico.</translation>
    </message>
    <message>
      <source>The terrain corrections are {median:,.1f} mGal at the median, which is unlikely at these stations. Check that they are corrections to be added, in mGal, and not heights or anomalies.</source>
      <translation>La mediana de las correcciones topográficas es {median:,.1f} mGal, algo improbable en estas estaciones. Compruebe que son correcciones que se suman, en mGal, y no alturas ni anomalías.</translation>
    </message>
    <message>
      <source>The tesseroid is exact. The others are the approximations compared by De Gaetani et al. (2021).</source>
      <translation>El teseroide es exacto. Los demás son las aproximaciones que compararon De Gaetani et al. (2021).</translation>
    </message>
    <message>
      <source>The tide needs a position, and these stations have none: {names}. Import the readings with a table of sites, or take the tide as recorded.</source>
      <translation>La marea necesita una posición, y estas estaciones no la tienen: {names}. Importe las lecturas con una tabla de sitios, o tome la marea tal como se registró.</translation>
    </message>
    <message>
      <source>The tile {path} is damaged, so it is computed again.</source>
      <translation>La tesela {path} está dañada, por lo que se calcula de nuevo.</translation>
    </message>
    <message>
      <source>The tiles are expected to take {time} (h:min:s) in all.</source>
      <translation>Se prevé que las teselas tarden {time} (h:min:s) en total.</translation>
    </message>
    <message>
      <source>The tiles of {path} are in different units ({tags}). Convert them to one, and build the mosaic again.</source>
      <translation>Las teselas de {path} están en unidades distintas ({tags}). Conviértalas a una sola y construya de nuevo el mosaico.</translation>
    </message>
    <message>
      <source>The times are taken as UTC, which the meter's tide confirms.</source>
      <translation>Las horas se toman como UTC, lo que confirma la marea del gravímetro.</translation>
    </message>
    <message>
      <source>The tolerance could not be confirmed: points differ by up to {difference:.2g} {unit}. Use the direct sum for the points that matter.</source>
      <translation>No se pudo confirmar la tolerancia: hay puntos que difieren hasta en {difference:.2g} {unit}. Use la suma directa para los puntos importantes.</translation>
    </message>
    <message>
      <source>The tolerance has no effect: only the automatic method uses it.</source>
      <translation>La tolerancia no tiene efecto: solo la usa el método automático.</translation>
    </message>
    <message>
      <source>The tolerance is {tolerance:g} E. Give a value from 0.001 to 10.</source>
      <translation>La tolerancia es {tolerance:g} E. Indique un valor de 0.001 a 10.</translation>
    </message>
    <message>
      <source>The tolerance is {tolerance:g} mGal. Give a value from 0.0001 to 1.</source>
      <translation>La tolerancia es {tolerance:g} mGal. Indique un valor de 0.0001 a 1.</translation>
    </message>
    <message>
      <source>The unit of {name} is “{unit}”, so the signs were changed for the positions. If that is wrong, correct the unit.</source>
      <translation>La unidad de {name} es «{unit}», así que se cambiaron los signos para las posiciones. Si no es así, corrija la unidad.</translation>
    </message>
    <message>
      <source>The unit of {path} is “{tag}”, which is not a known length. Its values were taken as metres.</source>
      <translation>La unidad de {path} es «{tag}», que no es una unidad de longitud conocida. Sus valores se tomaron como metros.</translation>
    </message>
    <message>
      <source>The values at those nodes were replaced by interpolation.</source>
      <translation>Los valores de esos nodos se sustituyeron por interpolación.</translation>
    </message>
    <message>
      <source>The values do not stand in columns under their names. Line them up, set HEADER_LINE to the line with the names, or choose another DELIMITER.</source>
      <translation>Los valores no están en columnas bajo sus nombres. Alinéelos, ponga en HEADER_LINE la línea de los nombres, o elija otro DELIMITER.</translation>
    </message>
    <message>
      <source>The variable {name} does not say which way it counts, so it was read as heights. If it holds positive depths, give it the attribute positive="down".</source>
      <translation>La variable {name} no dice en qué sentido cuenta, así que se leyó como alturas. Si contiene profundidades positivas, dele el atributo positive="down".</translation>
    </message>
    <message>
      <source>The vertical derivative is positive over dense bodies. The horizontal gradient peaks over their edges, and the tilt angle passes through zero there.</source>
      <translation>La derivada vertical es positiva sobre los cuerpos densos. El gradiente horizontal es máximo sobre sus bordes, y allí el ángulo de inclinación pasa por cero.</translation>
    </message>
    <message>
      <source>The water depth has no effect: only a ship and a meter on the floor use it.</source>
      <translation>La profundidad del agua no influye: solo la usan un barco y un gravímetro en el fondo.</translation>
    </message>
    <message>
      <source>The water's depth is unknown. Choose its field, or give a DEM with the floor.</source>
      <translation>Se desconoce la profundidad del agua. Elija su campo, o indique un MDE con el fondo.</translation>
    </message>
    <message>
      <source>The whole Earth was asked for, but the DEMs span only {share:.1f} % of it. Add a global DEM to the outer DEMs, or choose the spherical geometry with a radius.</source>
      <translation>Se ha pedido toda la Tierra, pero los MDE solo abarcan el {share:.1f} % de ella. Añada un MDE global a «Otros MDE circundantes», o elija «Esférica, hasta el radio» como forma de la Tierra.</translation>
    </message>
    <message>
      <source>The width of the running mean is {width:g}. Give a distance in metres, such as 100000.</source>
      <translation>La anchura de la media móvil es {width:g}. Indique una distancia en metros, como 100000.</translation>
    </message>
    <message>
      <source>The window must be two slices without a step that hold at least one cell.</source>
      <translation>La ventana debe constar de dos objetos slice sin paso que abarquen al menos una celda.</translation>
    </message>
    <message>
      <source>The work folder {path} cannot be written ({reason}). Make room or choose another. The same job resumes from any tiles that are finished.</source>
      <translation>No se puede escribir en la carpeta de trabajo {path} ({reason}). Libere espacio o elija otra. La misma tarea se reanuda a partir de las teselas que estén terminadas.</translation>
    </message>
    <message>
      <source>The workbook has no sheet {name}. Set SHEET to one of: {names}.</source>
      <translation>El libro no tiene la hoja {name}. Indique en SHEET una de estas: {names}.</translation>
    </message>
    <message>
      <source>The workbook {path} cannot be read whole ({reason}). Copy it again, or open it and save the sheet as CSV.</source>
      <translation>No se puede leer entero el libro {path} ({reason}). Cópielo de nuevo, o ábralo y guarde la hoja como CSV.</translation>
    </message>
    <message>
      <source>The worker process ended before it had finished ({reason}). It may have run out of memory: try fewer threads.</source>
      <translation>El proceso de cálculo se cerró antes de terminar ({reason}). Puede que se haya quedado sin memoria: pruebe con menos hilos.</translation>
    </message>
    <message>
      <source>The worker {address} cannot read {path}, or finds another raster there. Every worker needs the same files at the same paths.</source>
      <translation>El trabajador {address} no puede leer {path}, o encuentra allí otro ráster. Todos los trabajadores necesitan los mismos archivos en las mismas rutas.</translation>
    </message>
    <message>
      <source>There are no stations to export. Check the layer, and any selection.</source>
      <translation>No hay estaciones que exportar. Revise la capa, y la selección si la hay.</translation>
    </message>
    <message>
      <source>There is no DEM or known terrain correction, so tc and cba are empty. The layer shows sba.</source>
      <translation>No hay MDE ni corrección topográfica conocida, por lo que tc y cba quedan vacíos. La capa muestra sba.</translation>
    </message>
    <message>
      <source>There is no active reading with a station, a time and a value. Check the table of readings.</source>
      <translation>No hay ninguna lectura activa con estación, hora y valor. Revise la tabla de lecturas.</translation>
    </message>
    <message>
      <source>There is nothing to install.</source>
      <translation>No hay nada que instalar.</translation>
    </message>
    <message>
      <source>These columns are in feet, and were kept so: {names}. Set the unit of the heights when you use them.</source>
      <translation>Estas columnas están en pies, y se conservaron así: {names}. Indique la unidad de las alturas cuando las use.</translation>
    </message>
    <message>
      <source>These lines are labelled like totals, but stand among the stations and were kept: {lines}. Delete any that is not a station.</source>
      <translation>Estas líneas están rotuladas como totales, pero se encuentran entre las estaciones y se conservaron: {lines}. Elimine las que no sean estaciones.</translation>
    </message>
    <message>
      <source>These lines are no whole readings, and are skipped: {lines}.</source>
      <translation>Estas líneas no son lecturas completas, y se omiten: {lines}.</translation>
    </message>
    <message>
      <source>These lines have a no-data value for a position, such as {x:.10g}, {y:.10g}, and are kept without a point: {lines}.</source>
      <translation>Estas líneas tienen como posición un valor sin datos, por ejemplo {x:.10g}, {y:.10g}, y se conservan sin punto: {lines}.</translation>
    </message>
    <message>
      <source>These lines have fewer or more cells than the header, so values may be missing or in the wrong column: {lines}. Give each line a cell for every column.</source>
      <translation>Estas líneas tienen menos o más celdas que el encabezado, por lo que puede haber valores ausentes o en la columna equivocada: {lines}. Dé a cada línea una celda por columna.</translation>
    </message>
    <message>
      <source>These lines lack a coordinate, and are kept without a point: {lines}.</source>
      <translation>A estas líneas les falta una coordenada, y se conservan sin punto: {lines}.</translation>
    </message>
    <message>
      <source>These lines lie far from the other stations, but would lie among them with the coordinates swapped: {lines}. They were placed as written. Check them.</source>
      <translation>Estas líneas quedan lejos de las demás estaciones, pero quedarían entre ellas con las coordenadas intercambiadas: {lines}. Se situaron tal como están escritas. Revíselas.</translation>
    </message>
    <message>
      <source>These must be numbers, as many of each: {names}.</source>
      <translation>Estos datos deben ser números, y la misma cantidad de cada uno: {names}.</translation>
    </message>
    <message>
      <source>These rows lack a station, a time or a reading, and are not used: {rows}.</source>
      <translation>A estas filas les falta la estación, la hora o la lectura, y no se usan: {rows}.</translation>
    </message>
    <message>
      <source>These stations are named like bases, but are not held fixed: {names}.</source>
      <translation>Estas estaciones se llaman casi como bases, pero no se mantienen fijas: {names}.</translation>
    </message>
    <message>
      <source>These stations do not show a rock density. Try a small area with many stations and much relief.</source>
      <translation>Estas estaciones no permiten deducir una densidad de la roca. Pruebe con un área pequeña con muchas estaciones y mucho relieve.</translation>
    </message>
    <message>
      <source>These stations have the heights that the meter recorded: {names}. Each metre of error moves an anomaly by about 0.2 mGal, so give surveyed heights in a table of sites.</source>
      <translation>Estas estaciones tienen las alturas que registró el gravímetro: {names}. Cada metro de error cambia una anomalía en unos 0.2 mGal, así que dé alturas niveladas en una tabla de sitios.</translation>
    </message>
    <message>
      <source>These stations take their tide from the survey's middle: {names}.</source>
      <translation>Estas estaciones toman su marea del centro del levantamiento: {names}.</translation>
    </message>
    <message>
      <source>These zones have no fields, and are taken as level: {names}.</source>
      <translation>Estas zonas no tienen campos, y se toman como llanas: {names}.</translation>
    </message>
    <message>
      <source>These zones reach {radius:g} m. Use that as the inner radius with a DEM.</source>
      <translation>Estas zonas llegan a {radius:g} m. Use ese valor como radio interior con un MDE.</translation>
    </message>
    <message>
      <source>This filter is tiny against cells of {cell:,.4g} m, and changes almost nothing. Its height or wavelength is in metres, not kilometres.</source>
      <translation>Este filtro es diminuto frente a celdas de {cell:,.4g} m, y casi no cambia nada. Su altura o longitud de onda se da en metros, no en kilómetros.</translation>
    </message>
    <message>
      <source>This filter reaches far against the map's width of {width:,.0f} m, so the result depends on the field beyond the map, which is not known. Use a wider map, or a polynomial.</source>
      <translation>Este filtro llega lejos frente al ancho del mapa, de {width:,.0f} m, así que el resultado depende del campo fuera del mapa, que se desconoce. Use un mapa más amplio, o un polinomio.</translation>
    </message>
    <message>
      <source>This format cannot hold these field names, and has changed them: {names}. A GeoPackage keeps them.</source>
      <translation>Este formato no admite estos nombres de campo, y los ha cambiado: {names}. Un GeoPackage los conserva.</translation>
    </message>
    <message>
      <source>This format holds only plain ASCII, so accents and other letters were replaced in: {names}.</source>
      <translation>Este formato solo admite ASCII simple, así que se sustituyeron acentos y otras letras en: {names}.</translation>
    </message>
    <message>
      <source>This job needs about {needed:,.0f} MB on the disk of {folder}, which has {free:,.0f} MB free. Make room, or choose another disk or a smaller extent.</source>
      <translation>Esta tarea necesita unos {needed:,.0f} MB en el disco de {folder}, que tiene {free:,.0f} MB libres. Libere espacio, o elija otro disco o una extensión menor.</translation>
    </message>
    <message>
      <source>This job needs about {needed:,.0f} MB, which is more than the memory limit.</source>
      <translation>Esta tarea necesita unos {needed:,.0f} MB, más que el límite de memoria.</translation>
    </message>
    <message>
      <source>This map needs about {needed:,.0f} MB, and the memory limit is {limit:,} MB. Raise the limit, or use a map with larger cells.</source>
      <translation>Este mapa necesita unos {needed:,.0f} MB, y el límite de memoria es de {limit:,} MB. Aumente el límite, o use un mapa de celdas más grandes.</translation>
    </message>
    <message>
      <source>This platform needs the water where it really is. Set “Heights below zero” to “Lie under sea water”, or give water levels for a lake.</source>
      <translation>Esta plataforma necesita el agua donde está realmente. Indique que las alturas bajo cero están bajo agua de mar, o dé niveles de agua para un lago.</translation>
    </message>
    <message>
      <source>This run used {density:g} kg/m³. Nettleton's density leaves {name} uncorrelated with height; Parasnis's is the least-squares slope of the free-air anomaly against the topography's attraction. The errors come from leaving out each part of the area in turn. Both methods assume that the geology does not follow the topography. Over tens of kilometres isostasy does, and lowers them.</source>
      <translation>En esta ejecución se usaron {density:g} kg/m³. La densidad de Nettleton deja {name} sin correlación con la altura; la de Parasnis es la pendiente, por mínimos cuadrados, de la anomalía de aire libre frente a la atracción de la topografía. Los errores se obtienen omitiendo por turno cada parte del área. Ambos métodos suponen que la geología no sigue a la topografía. A lo largo de decenas de kilómetros la isostasia sí la sigue, y reduce ambas densidades.</translation>
    </message>
    <message>
      <source>This run uses numpy alone. The tool Check set-up can make it several times faster.</source>
      <translation>Esta ejecución solo usa numpy. La herramienta «Comprobar la instalación» puede hacerla varias veces más rápida.</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <source>Tide</source>
      <translation>Marea</translation>
    </message>
    <message>
      <source>Tiles: {count:,}.</source>
      <translation>Teselas: {count:,}.</translation>
    </message>
    <message>
      <source>Tilt angle</source>
      <translation>Ángulo de inclinación (tilt)</translation>
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation>Hora (UTC)</translation>
    </message>
    <message>
      <source>Titles, units, comments and totals are skipped and listed in the log. A station without a position, or with text where a number belongs, keeps its row, with the reason in a field called note.</source>
      <translation>Los títulos, unidades, comentarios y totales se omiten y se enumeran en el registro. Una estación sin posición, o con texto donde corresponde un número, conserva su fila, con el motivo en un campo llamado note.</translation>
    </message>
    <message>
      <source>Tolerance (E)</source>
      <translation>Tolerancia (E)</translation>
    </message>
    <message>
      <source>Tolerance (mGal)</source>
      <translation>Tolerancia (mGal)</translation>
    </message>
    <message>
      <source>Topography</source>
      <translation>Topografía</translation>
    </message>
    <message>
      <source>Topography and its compensation</source>
      <translation>Topografía y su compensación</translation>
    </message>
    <message>
      <source>Topography is the rock above sea level, with any water and ice. Its compensation has the same mass.</source>
      <translation>La topografía es la roca sobre el nivel del mar, con el agua y el hielo que haya. Su compensación tiene la misma masa.</translation>
    </message>
    <message>
      <source>Trapezoid rule</source>
      <translation>Regla del trapecio</translation>
    </message>
    <message>
      <source>Triangle rule (slow)</source>
      <translation>Regla del triángulo (lento)</translation>
    </message>
    <message>
      <source>Triangles, the rules and the FFT methods take one DEM of one density on a plane, without water or ice. Use the automatic method, or rectangular prisms.</source>
      <translation>Los triángulos, las reglas y los métodos FFT admiten un solo MDE de una sola densidad sobre un plano, sin agua ni hielo. Use el método automático o los prismas rectangulares.</translation>
    </message>
    <message>
      <source>Triangular prisms, cut NW–SE (slow)</source>
      <translation>Prismas triangulares, corte NO–SE (lento)</translation>
    </message>
    <message>
      <source>Triangular prisms, cut SW–NE (slow)</source>
      <translation>Prismas triangulares, corte SO–NE (lento)</translation>
    </message>
    <message>
      <source>Trying a small correction. The first time, this compiles for some seconds.</source>
      <translation>Probando una corrección pequeña. La primera vez, la compilación tarda unos segundos.</translation>
    </message>
    <message>
      <source>Turns observed gravity into free-air, simple and complete Bouguer anomalies.</source>
      <translation>Convierte la gravedad observada en anomalías de aire libre, de Bouguer simple y de Bouguer completa.</translation>
    </message>
    <message>
      <source>Two bands in metres: the height range within HSR of each cell, and its steep radius.</source>
      <translation>Dos bandas en metros: el rango de alturas hasta una distancia HSR de cada celda, y su radio de pendiente abrupta.</translation>
    </message>
    <message>
      <source>Two published methods can be run by name, under the advanced parameters. The hybrid method sums cells out to a separating radius and a binomial series by FFT beyond; it gives the same answer, more slowly. The linear FFT keeps the series' first term alone, which is too large on steep ground.</source>
      <translation>En los parámetros avanzados se pueden elegir por su nombre dos métodos publicados. El método híbrido suma las celdas hasta un radio de separación y, más allá, una serie binomial mediante FFT; da el mismo resultado, pero es más lento. La FFT lineal conserva solo el primer término de la serie, que resulta excesivo en terreno abrupto.</translation>
    </message>
    <message>
      <source>US survey feet</source>
      <translation>Pies topográficos de EE. UU.</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <source>Unit of gravity</source>
      <translation>Unidad de la gravedad</translation>
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation>Unidad de las alturas del MDE</translation>
    </message>
    <message>
      <source>Unit of the estimated heights</source>
      <translation>Unidad de las alturas estimadas</translation>
    </message>
    <message>
      <source>Unit of the station heights</source>
      <translation>Unidad de las alturas de las estaciones</translation>
    </message>
    <message>
      <source>Upward continuation</source>
      <translation>Continuación ascendente</translation>
    </message>
    <message>
      <source>Upward continuation needs a height of zero or more, in metres. About twice the depth of the sources that the residual should keep is a good start.</source>
      <translation>La continuación ascendente necesita una altura de cero o más, en metros. Un buen comienzo es el doble de la profundidad de las fuentes que debe conservar el residual.</translation>
    </message>
    <message>
      <source>Upward continuation, the low pass and the polynomial each give a regional field. The residual is the map less that, and shows the shallow sources.</source>
      <translation>La continuación ascendente, el paso bajo y el polinomio dan un campo regional. El residual es el mapa menos ese campo, y muestra las fuentes someras.</translation>
    </message>
    <message>
      <source>Use the density of your Bouguer correction. The convention is 2670, which is 2.67 g/cm³.</source>
      <translation>Use la densidad de su corrección de Bouguer. La convencional es 2670, es decir, 2.67 g/cm³.</translation>
    </message>
    <message>
      <source>Using {workers} Dask workers with {threads} threads.</source>
      <translation>Usando {workers} trabajadores de Dask con {threads} hilos.</translation>
    </message>
    <message>
      <source>Usually .xyz for Geosoft, and .dat for the others.</source>
      <translation>Normalmente .xyz para Geosoft, y .dat para los demás.</translation>
    </message>
    <message>
      <source>Usually coarser and larger, in any CRS. At each place the finest with data is used, the main DEM first.</source>
      <translation>Suelen ser más extensos y de menor resolución, en cualquier SRC. En cada lugar se usa el de mayor resolución que tenga datos, con prioridad para el MDE principal.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Value that means no data</source>
      <translation>Valor que significa sin datos</translation>
    </message>
    <message>
      <source>Value to map</source>
      <translation>Valor que se representa</translation>
    </message>
    <message>
      <source>Values of {name} that are NULL, since they were {null}: {count:,}.</source>
      <translation>Valores de {name} que son NULL, porque eran {null}: {count:,}.</translation>
    </message>
    <message>
      <source>Vertical bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <source>Vertical derivative</source>
      <translation>Derivada vertical</translation>
    </message>
    <message>
      <source>Vertical gradient (mGal/m)</source>
      <translation>Gradiente vertical (mGal/m)</translation>
    </message>
    <message>
      <source>Visits</source>
      <translation>Visitas</translation>
    </message>
    <message>
      <source>Voids in the DEM</source>
      <translation>Huecos del MDE</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <source>Water density (kg/m³)</source>
      <translation>Densidad del agua (kg/m³)</translation>
    </message>
    <message>
      <source>Water depth</source>
      <translation>Profundidad del agua</translation>
    </message>
    <message>
      <source>Water levels</source>
      <translation>Niveles del agua</translation>
    </message>
    <message>
      <source>Wavelength of the low pass (m)</source>
      <translation>Longitud de onda del paso bajo (m)</translation>
    </message>
    <message>
      <source>Waves of this length are halved. Longer ones go to the regional field.</source>
      <translation>Las ondas de esta longitud se reducen a la mitad. Las más largas pasan al campo regional.</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <source>What stands between the columns of a text table.</source>
      <translation>Lo que separa las columnas de una tabla de texto.</translation>
    </message>
    <message>
      <source>What the other program reads.</source>
      <translation>Lo que lee el otro programa.</translation>
    </message>
    <message>
      <source>What to do with cells that have no height. Sea level suits a DEM whose sea is nodata.</source>
      <translation>Qué hacer con las celdas que no tienen altura. El nivel del mar conviene a un MDE cuyo mar figura como sin datos.</translation>
    </message>
    <message>
      <source>What x, y and z are in your data, with true north. The survey's report says which.</source>
      <translation>Qué son x, y, z en sus datos, respecto al norte geográfico. Lo indica el informe del levantamiento.</translation>
    </message>
    <message>
      <source>Where station and DEM disagree</source>
      <translation>Si la estación y el MDE no coinciden</translation>
    </message>
    <message>
      <source>Where the ground is bent to the stations, tc_bend is what that added, against moving them to it.</source>
      <translation>Donde el terreno se dobla hasta las estaciones, tc_bend es lo que eso añadió, frente a llevarlas hasta él.</translation>
    </message>
    <message>
      <source>Where they meet, {first} lies {median:+,.0f} m from {second} at the median. The step at their seam acts as terrain, and adds about {cost:.2g} mGal beside it. Check that they have the same height unit and datum.</source>
      <translation>Donde se encuentran, {first} difiere de {second} en una mediana de {median:+,.0f} m. El escalón de su unión actúa como terreno, y añade unos {cost:.2g} mGal junto a él. Compruebe que tienen la misma unidad de altura y el mismo datum.</translation>
    </message>
    <message>
      <source>Whole Earth (needs a global DEM)</source>
      <translation>Toda la Tierra (necesita un MDE global)</translation>
    </message>
    <message>
      <source>Whole numbers. Empty: the rows are counted.</source>
      <translation>Números enteros. Vacío: se cuentan las filas.</translation>
    </message>
    <message>
      <source>With the masses that were chosen, these have no effect: {names}.</source>
      <translation>Con las masas elegidas, estos parámetros no influyen: {names}.</translation>
    </message>
    <message>
      <source>With the package numba, the calculations are several times faster. Interpolating voids needs scipy, which some builds of QGIS lack. The install goes into a folder of your QGIS profile that only the calculations see, so QGIS and its other plugins stay as they are. Delete that folder to undo it.</source>
      <translation>Con el paquete numba, los cálculos son varias veces más rápidos. Para interpolar huecos se necesita scipy, que falta en algunas distribuciones de QGIS. La instalación se hace en una carpeta de su perfil de QGIS que solo ven los cálculos, de modo que QGIS y sus demás complementos quedan como están. Borre esa carpeta para deshacerla.</translation>
    </message>
    <message>
      <source>With the shift of {shift:g} mGal, gravity is no longer absolute. The shift is in mGal, and is only for a change of datum, or for the base station of a relative survey.</source>
      <translation>Con el desplazamiento de {shift:g} mGal, la gravedad deja de ser absoluta. El desplazamiento se da en mGal, y solo sirve para un cambio de datum o para la estación base de un levantamiento relativo.</translation>
    </message>
    <message>
      <source>With {samples} samples, the sampling error left in the standard deviation is about {share:.1f} %.</source>
      <translation>Con {samples} muestras, el error de muestreo restante en la desviación estándar es de alrededor del {share:.1f} %.</translation>
    </message>
    <message>
      <source>Without a DEM, these have no effect: {names}.</source>
      <translation>Sin un MDE, estos parámetros no tienen efecto: {names}.</translation>
    </message>
    <message>
      <source>Without a value of {name}</source>
      <translation>Sin valor de {name}</translation>
    </message>
    <message>
      <source>Without scipy, voids and steep nodes cannot be interpolated, and the FFT methods are slower. Run this again with the install ticked.</source>
      <translation>Sin scipy no se pueden interpolar los huecos ni los nodos abruptos, y los métodos FFT son más lentos. Ejecute de nuevo con la casilla de instalación marcada.</translation>
    </message>
    <message>
      <source>Work folder, to resume from</source>
      <translation>Carpeta de trabajo, para reanudar</translation>
    </message>
    <message>
      <source>Writes one band of a raster as a GRAVSOFT grid, with 9999 where it has no value.</source>
      <translation>Escribe una banda de un ráster como malla de GRAVSOFT, con 9999 donde no tiene valor.</translation>
    </message>
    <message>
      <source>Writes stations as a GRAVSOFT point list, as Geosoft XYZ, or as ASEG-GDF2.</source>
      <translation>Escribe estaciones como lista de puntos de GRAVSOFT, como XYZ de Geosoft o como ASEG-GDF2.</translation>
    </message>
    <message>
      <source>X_COLUMN and Y_COLUMN are the same column. Choose two different ones.</source>
      <translation>X_COLUMN e Y_COLUMN son la misma columna. Elija dos distintas.</translation>
    </message>
    <message>
      <source>Year, month, day</source>
      <translation>Año, mes, día</translation>
    </message>
    <message>
      <source>Zone {name} has {needed} compartments, but {count} were given. Give a height for each.</source>
      <translation>La zona {name} tiene {needed} compartimentos, pero se dieron {count}. Indique una altura para cada uno.</translation>
    </message>
    <message>
      <source>Zone {name}: {count} fields</source>
      <translation>Zona {name}: {count} campos</translation>
    </message>
    <message>
      <source>a compartment has no height</source>
      <translation>un compartimento no tiene altura</translation>
    </message>
    <message>
      <source>a placeholder such as -99 or -9999 was taken as missing</source>
      <translation>un valor como -99 o -9999 se tomó como dato ausente</translation>
    </message>
    <message>
      <source>above the DEM's water, so the ground was not bent to it</source>
      <translation>sobre el agua del MDE, por lo que no se ajustó el terreno</translation>
    </message>
    <message>
      <source>added or changed during the run</source>
      <translation>añadida o modificada durante la ejecución</translation>
    </message>
    <message>
      <source>at a shore: sensitive to where the DEM puts it</source>
      <translation>en una orilla: sensible a dónde la sitúa el MDE</translation>
    </message>
    <message>
      <source>base</source>
      <translation>base</translation>
    </message>
    <message>
      <source>disagrees with its neighbours: check its gravity, height and position</source>
      <translation>discrepa de sus vecinas: revise su gravedad, su altura y su posición</translation>
    </message>
    <message>
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <source>g_ee, g_nn, g_uu, g_en, g_eu and g_nu are second derivatives of the potential along true east, true north and up, in eötvös; g_uu is positive over a hill. curv is the differential curvature and hgrad the horizontal gradient. curv_az and hgrad_az are their directions, in degrees clockwise from true north. The masses are dry rock, unless you add the sea, lakes or ice under the advanced parameters.</source>
      <translation>g_ee, g_nn, g_uu, g_en, g_eu y g_nu son las segundas derivadas del potencial hacia el este geográfico, el norte geográfico y arriba, en eötvös; g_uu es positivo sobre una colina. curv es la curvatura diferencial y hgrad, el gradiente horizontal. curv_az y hgrad_az son sus direcciones, en grados en sentido horario desde el norte geográfico. Las masas son roca seca, salvo que añada el mar, lagos o hielo en los parámetros avanzados.</translation>
    </message>
    <message>
      <source>g_z is the terrain's attraction in mGal, positive down. A point inside the terrain gets NULL and a note.</source>
      <translation>g_z es la atracción del terreno en mGal, positiva hacia abajo. Un punto situado dentro del terreno recibe NULL y una nota.</translation>
    </message>
    <message>
      <source>gravity,bouguer,anomaly,isostatic,free-air,reduction,stations,density,nettleton,parasnis</source>
      <translation>gravity,bouguer,anomaly,isostatic,gravedad,anomalía,isostática,aire libre,reducción,estaciones,densidad,nettleton,parasnis</translation>
    </message>
    <message>
      <source>gravity,export,write,gravsoft,geosoft,xyz,aseg,gdf2,archive</source>
      <translation>gravedad,exportar,escribir,gravsoft,geosoft,xyz,aseg,gdf2,archivo</translation>
    </message>
    <message>
      <source>gravity,export,write,gravsoft,grid,geoid</source>
      <translation>gravedad,exportar,escribir,gravsoft,malla,geoide</translation>
    </message>
    <message>
      <source>gravity,gradient,gradiometry,tensor,airborne,terrain,ftg,agg</source>
      <translation>gravedad,gradiente,gradiometría,tensor,aerotransportado,terreno,ftg,agg</translation>
    </message>
    <message>
      <source>gravity,gradient,gradiometry,tensor,airborne,terrain,ftg,agg,flight lines</source>
      <translation>gravedad,gradiente,gradiometría,tensor,aerotransportado,terreno,ftg,agg,líneas de vuelo</translation>
    </message>
    <message>
      <source>gravity,gravimeter,readings,drift,tide,loop,network,adjustment,least squares,base</source>
      <translation>gravedad,gravímetro,lecturas,deriva,marea,circuito,red,ajuste,mínimos cuadrados,base</translation>
    </message>
    <message>
      <source>gravity,gravimeter,readings,import,scintrex,cg-5,cg-6,burris,lacoste,dial,tide</source>
      <translation>gravedad,gravímetro,lecturas,importar,scintrex,cg-5,cg-6,burris,lacoste,dial,marea</translation>
    </message>
    <message>
      <source>gravity,install,numba,speed,fast,versions,diagnose</source>
      <translation>gravedad,instalar,numba,velocidad,rápido,versiones,diagnóstico</translation>
    </message>
    <message>
      <source>gravity,isostasy,airy,pratt,residual terrain,rtm,geoid,potential,deflection,layer,moho</source>
      <translation>gravity,isostasy,gravedad,isostasia,airy,pratt,terreno residual,rtm,geoide,potencial,desviación,capa,moho</translation>
    </message>
    <message>
      <source>gravity,isostasy,residual terrain,rtm,geoid,potential,deflection,layer,stations,points</source>
      <translation>gravity,isostasy,gravedad,isostasia,terreno residual,rtm,geoide,potencial,desviación,capa,estaciones,puntos</translation>
    </message>
    <message>
      <source>gravity,map,filter,regional,residual,upward continuation,derivative,gradient,tilt,trend</source>
      <translation>gravedad,mapa,filtro,regional,residual,continuación ascendente,derivada,gradiente,inclinación,tendencia</translation>
    </message>
    <message>
      <source>gravity,map,grid,interpolate,spline,tension,minimum curvature,contours</source>
      <translation>gravedad,mapa,malla,interpolar,spline,tensión,mínima curvatura,isolíneas</translation>
    </message>
    <message>
      <source>gravity,stations,import,csv,xlsx,excel,text,table,points,survey</source>
      <translation>gravedad,gravimetría,estaciones,importar,csv,xlsx,excel,texto,tabla,puntos,levantamiento</translation>
    </message>
    <message>
      <source>gravity,terrain,correction,error,uncertainty,accuracy,simulation,monte carlo</source>
      <translation>gravedad,gravimetría,terreno,corrección,error,incertidumbre,exactitud,simulación,monte carlo</translation>
    </message>
    <message>
      <source>gravity,terrain,correction,hammer,inner zones,compartments,stations</source>
      <translation>gravity,terrain,gravedad,terreno,corrección,hammer,zonas interiores,compartimentos,estaciones</translation>
    </message>
    <message>
      <source>gravity,terrain,fft,hybrid,convergence,slope,relief</source>
      <translation>gravedad,gravimetría,terreno,fft,híbrido,convergencia,pendiente,relieve</translation>
    </message>
    <message>
      <source>gravity,terrain,topographic,correction,bouguer,dem,prism</source>
      <translation>gravedad,gravimetría,terreno,topográfica,corrección,bouguer,mde,dem,prisma</translation>
    </message>
    <message>
      <source>gravity,terrain,topographic,correction,bouguer,stations,points,survey</source>
      <translation>gravedad,gravimetría,terreno,topográfica,corrección,bouguer,estaciones,puntos,levantamiento</translation>
    </message>
    <message>
      <source>ground bent by over half a cell: check position and height</source>
      <translation>terreno ajustado más de media celda: revise posición y altura</translation>
    </message>
    <message>
      <source>inside the terrain, as the DEM's cells shape it</source>
      <translation>dentro del terreno, según las celdas del MDE</translation>
    </message>
    <message>
      <source>its loop may have a tare</source>
      <translation>su circuito puede tener un salto</translation>
    </message>
    <message>
      <source>its loop's drift is not determined</source>
      <translation>la deriva de su circuito no está determinada</translation>
    </message>
    <message>
      <source>may be a total, not a station</source>
      <translation>puede ser un total, no una estación</translation>
    </message>
    <message>
      <source>moved by over half a cell: check position and height</source>
      <translation>movida más de media celda: revise posición y altura</translation>
    </message>
    <message>
      <source>next to a gap in the correction grid</source>
      <translation>junto a un hueco de la malla de correcciones</translation>
    </message>
    <message>
      <source>next to a pole: cells are flat and not bent</source>
      <translation>junto a un polo: celdas planas y sin ajustar</translation>
    </message>
    <message>
      <source>next to ground from a coarser DEM</source>
      <translation>junto a terreno de un MDE de menor resolución</translation>
    </message>
    <message>
      <source>no active reading leads to a base</source>
      <translation>ninguna lectura activa lleva a una base</translation>
    </message>
    <message>
      <source>no position</source>
      <translation>sin posición</translation>
    </message>
    <message>
      <source>no position: a no-data value instead</source>
      <translation>sin posición: hay un valor sin datos en su lugar</translation>
    </message>
    <message>
      <source>no position: latitude and longitude seem swapped</source>
      <translation>sin posición: la latitud y la longitud parecen intercambiadas</translation>
    </message>
    <message>
      <source>no position: out of range</source>
      <translation>sin posición: fuera de rango</translation>
    </message>
    <message>
      <source>no single valid position</source>
      <translation>sin una posición única válida</translation>
    </message>
    <message>
      <source>no terrain correction</source>
      <translation>sin corrección topográfica</translation>
    </message>
    <message>
      <source>no valid absolute gravity</source>
      <translation>sin gravedad absoluta válida</translation>
    </message>
    <message>
      <source>no valid height</source>
      <translation>sin altura válida</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>sin valor</translation>
    </message>
    <message>
      <source>no water depth, or no ground under the meter</source>
      <translation>sin profundidad del agua, o sin terreno bajo el gravímetro</translation>
    </message>
    <message>
      <source>not installed</source>
      <translation>no instalado</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>no usada</translation>
    </message>
    <message>
      <source>numba failed ({reason}), so this run uses numpy: the same results, more slowly. If that happens again, run the tool Check set-up.</source>
      <translation>numba falló ({reason}), por lo que esta ejecución usa numpy: los mismos resultados, más despacio. Si vuelve a ocurrir, ejecute la herramienta «Comprobar la instalación».</translation>
    </message>
    <message>
      <source>numba failed on a Dask worker ({reason}), so that one uses numpy: the same results, more slowly. Install a numba there that works.</source>
      <translation>numba falló en un trabajador de Dask ({reason}), por lo que este usa numpy: los mismos resultados, más despacio. Instale en él un numba que funcione.</translation>
    </message>
    <message>
      <source>numba is installed but does not work ({reason}). Run this again with the install ticked.</source>
      <translation>numba está instalado, pero no funciona ({reason}). Ejecute de nuevo con la casilla de instalación marcada.</translation>
    </message>
    <message>
      <source>on the step between two cells, where gradients are infinite</source>
      <translation>sobre el escalón entre dos celdas, donde los gradientes son infinitos</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>valor atípico</translation>
    </message>
    <message>
      <source>outside the DEM</source>
      <translation>fuera del MDE</translation>
    </message>
    <message>
      <source>outside the geoid</source>
      <translation>fuera del geoide</translation>
    </message>
    <message>
      <source>outside the map</source>
      <translation>fuera del mapa</translation>
    </message>
    <message>
      <source>over a void in the DEM</source>
      <translation>sobre un hueco del MDE</translation>
    </message>
    <message>
      <source>pip could not install {names} ({reason}). Check the connection, and the proxy in QGIS's options, under Network. If no version suits this Python, name one of your own in the Processing options, under Providers.</source>
      <translation>pip no pudo instalar {names} ({reason}). Compruebe la conexión, y el proxy en las opciones de QGIS, en «Red». Si ninguna versión sirve para este Python, indique uno propio en las opciones de Procesado, en «Proveedores».</translation>
    </message>
    <message>
      <source>readings lie far apart</source>
      <translation>las lecturas distan mucho entre sí</translation>
    </message>
    <message>
      <source>scipy cannot be installed for this Python ({reason}), so voids and steep nodes cannot be interpolated. For that, name a Python of your own that has GDAL and scipy in the Processing options, under Providers.</source>
      <translation>No se puede instalar scipy en este Python ({reason}), por lo que no se pueden interpolar los huecos ni los nodos abruptos. Para ello, indique un Python propio que tenga GDAL y scipy en las opciones de Procesado, en «Proveedores».</translation>
    </message>
    <message>
      <source>switched off</source>
      <translation>desactivada</translation>
    </message>
    <message>
      <source>the coordinates may be swapped</source>
      <translation>las coordenadas pueden estar intercambiadas</translation>
    </message>
    <message>
      <source>too close to the ground for this method</source>
      <translation>demasiado cerca del terreno para este método</translation>
    </message>
    <message>
      <source>too few or too many cells: check that the values are in their columns</source>
      <translation>faltan o sobran celdas: compruebe que los valores están en sus columnas</translation>
    </message>
    <message>
      <source>x, y and the values differ in length. Give one of each for every station.</source>
      <translation>x, y y los valores tienen longitudes distintas. Indique uno de cada por estación.</translation>
    </message>
    <message>
      <source>{address} cannot load gravterrain {version} ({reason}). Install it, with GDAL, on the scheduler and on every worker.</source>
      <translation>{address} no puede cargar gravterrain {version} ({reason}). Instálelo, junto con GDAL, en el planificador y en todos los trabajadores.</translation>
    </message>
    <message>
      <source>{address} has gravterrain {theirs}, but this is {ours}. Install the same version on the scheduler and on every worker, and restart them.</source>
      <translation>{address} tiene gravterrain {theirs}, pero esta versión es la {ours}. Instale la misma versión en el planificador y en todos los trabajadores, y reinícielos.</translation>
    </message>
    <message>
      <source>{count:,} meters lie over {limit:g} m from the DEM's floor, which adds up to {cost:,.1f} mGal to their corrections. To avoid that, set “Where station and DEM disagree” to move the station.</source>
      <translation>{count:,} gravímetros quedan a más de {limit:g} m del fondo del MDE, lo que añade hasta {cost:,.1f} mGal a sus correcciones. Para evitarlo, elija mover la estación en «Si la estación y el MDE no coinciden».</translation>
    </message>
    <message>
      <source>{count:,} points lie within two cells of the ground, where this method's mass lines can be off by hundreds of eötvös. The automatic method is right at any height.</source>
      <translation>Hay {count:,} puntos a no más de dos celdas del terreno, donde las líneas de masa de este método pueden errar en cientos de eötvös. El método automático es correcto a cualquier altura.</translation>
    </message>
    <message>
      <source>{count:,} readings in {loops:,} loops. One reading's standard deviation is {sigma:.4f} mGal.</source>
      <translation>{count:,} lecturas en {loops:,} circuitos. La desviación típica de una lectura es {sigma:.4f} mGal.</translation>
    </message>
    <message>
      <source>{count:,} ships lie far under the water's surface, so their anomalies are wrong. If a negative height is the sea floor's, set “The meter is on” to land or a ship.</source>
      <translation>{count:,} barcos quedan muy por debajo de la superficie del agua, así que sus anomalías son erróneas. Si una altura negativa es la del fondo marino, elija tierra o un barco en «El gravímetro está en».</translation>
    </message>
    <message>
      <source>{count:,} stations have no instrument height, and were taken as on their marks. Each metre is about 0.3 mGal of the anomaly. Fill the field, or give an instrument height for them.</source>
      <translation>{count:,} estaciones no tienen altura del instrumento, y se tomaron como si estuvieran en sus marcas. Cada metro son unos 0.3 mGal de la anomalía. Rellene el campo, o indique una altura del instrumento para ellas.</translation>
    </message>
    <message>
      <source>{count:,} stations lie under water, down to {depth:,.0f} m, but were taken as on the ground. Their anomalies can be off by {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM): to the floor, or to land or a ship if negative heights mark ships, as in NOAA's files.</source>
      <translation>{count:,} estaciones quedan bajo el agua, hasta {depth:,.0f} m, pero se tomaron como si estuvieran en el terreno. Sus anomalías pueden desviarse {cost:,.0f} mGal. En el parámetro avanzado «El gravímetro está en» (PLATFORM), elija el fondo, o tierra o un barco si las alturas negativas señalan barcos, como en los archivos de la NOAA.</translation>
    </message>
    <message>
      <source>{count:,} stations need more than the memory limit of {limit:,} MB. Raise it, or grid fewer at a time.</source>
      <translation>{count:,} estaciones superan el límite de memoria de {limit:,} MB. Auméntelo, o interpole menos a la vez.</translation>
    </message>
    <message>
      <source>{count:,} stations seem to be afloat, but were taken as on the ground. Their simple anomalies are off by up to {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to a ship.</source>
      <translation>{count:,} estaciones parecen estar a flote, pero se tomaron como si estuvieran en el terreno. Sus anomalías simples se desvían hasta {cost:,.0f} mGal. Elija un barco en el parámetro avanzado «El gravímetro está en» (PLATFORM).</translation>
    </message>
    <message>
      <source>{file}: {message}</source>
      <translation>{file}: {message}</translation>
    </message>
    <message>
      <source>{folder} cannot be written ({reason}). Wait for other runs to end, and check that the disk has room.</source>
      <translation>No se puede escribir en {folder} ({reason}). Espere a que terminen otras ejecuciones, y compruebe que hay espacio en el disco.</translation>
    </message>
    <message>
      <source>{name} describes the columns, so DELIMITER and HEADER_LINE are not used.</source>
      <translation>{name} describe las columnas, así que no se usan DELIMITER ni HEADER_LINE.</translation>
    </message>
    <message>
      <source>{name} does not say what its heights are in, and no other DEM shows it. They were taken in units of {unit:.7g} m. If that is wrong, tag the file with its unit: gdal_edit -units ft, or m.</source>
      <translation>{name} no indica la unidad de sus alturas, y ningún otro MDE permite deducirla. Se tomaron en unidades de {unit:.7g} m. Si no es así, anote la unidad en el archivo: gdal_edit -units ft, o m.</translation>
    </message>
    <message>
      <source>{name} does not say what its heights are in. They were taken in units of {unit:.7g} m, in which they meet those of {other}.</source>
      <translation>{name} no indica la unidad de sus alturas. Se tomaron en unidades de {unit:.7g} m, con las que coinciden con las de {other}.</translation>
    </message>
    <message>
      <source>{name} does not touch the area within the radius, so it is not used. If it should, check its CRS.</source>
      <translation>{name} no toca el área comprendida en el radio, por lo que no se usa. Si debería tocarla, compruebe su SRC.</translation>
    </message>
    <message>
      <source>{name} has no water over ground down to {depth:,.0f} m below sea level, so that ground is dry although the sea was asked for. If it is sea, up to {cost:,.1f} mGal of water is missing over it. Give the sea the level 0 in that raster, or clip the raster to the lakes.</source>
      <translation>{name} no tiene agua sobre un terreno que baja hasta {depth:,.0f} m bajo el nivel del mar, por lo que ese terreno queda seco aunque se pidió el mar. Si es mar, faltan sobre él hasta {cost:,.1f} mGal de agua. Dé al mar el nivel 0 en ese ráster, o recorte el ráster a los lagos.</translation>
    </message>
    <message>
      <source>{name} has pits or spikes, which were kept (cells: {count:,}). The worst, at {place}, lies {step:+,.0f} m from the ground around it, so a result there may be off by {cost:,.0f} mGal. If they are false, set them to nodata and interpolate the voids.</source>
      <translation>{name} tiene pozos o picos, que se conservaron (celdas: {count:,}). El peor, en {place}, difiere en {step:+,.0f} m del terreno que lo rodea, por lo que un resultado allí puede tener un error de {cost:,.0f} mGal. Si son falsos, márquelos como sin datos e interpole los huecos.</translation>
    </message>
    <message>
      <source>{name} holds a density of {value:g}, which is not rock in kg/m³. If it is in g/cm³, multiply it by 1000; if the value marks gaps, set it as nodata.</source>
      <translation>{name} contiene una densidad de {value:g}, que no corresponde a roca en kg/m³. Si está en g/cm³, multiplíquela por 1000; si el valor marca huecos, defínalo como valor sin datos.</translation>
    </message>
    <message>
      <source>{name} holds the value {value:g}, which was taken as void in some places, but as ground where heights nearby are alike. If it always marks a void, set it as nodata and run again.</source>
      <translation>{name} contiene el valor {value:g}, que se tomó como hueco en algunos lugares, pero como terreno donde las alturas cercanas son parecidas. Si siempre marca un hueco, defínalo como valor sin datos y ejecute de nuevo.</translation>
    </message>
    <message>
      <source>{name} holds the value {values}, which is not tagged as nodata. It lies far off the values around it, so it was taken as void (cells in the part that was read: {count:,}).</source>
      <translation>{name} contiene el valor {values}, que no está marcado como sin datos. Se aleja mucho de los valores que lo rodean, por lo que se tomó como un hueco (celdas en la parte leída: {count:,}).</translation>
    </message>
    <message>
      <source>{name} holds the value {values}, which is not tagged as nodata. It lies far off the values around it, so it was taken as void (cells in the part that was read: {count:,}). If it is real ground, tick the advanced parameter “Keep what looks like fill as ground”.</source>
      <translation>{name} contiene el valor {values}, que no está marcado como sin datos. Se aleja mucho de los valores que lo rodean, por lo que se tomó como un hueco (celdas en la parte leída: {count:,}). Si es terreno real, marque el parámetro avanzado «Conservar como terreno lo que parece relleno».</translation>
    </message>
    <message>
      <source>{name} holds zero over the sea, and no further DEM has its floor, so that sea has no depth. On a steep coast this leaves out several mGal. Add a DEM with the sea floor to the further DEMs.</source>
      <translation>{name} vale cero sobre el mar, y ningún otro MDE contiene su fondo, por lo que ese mar no tiene profundidad. En una costa abrupta se omiten así varios mGal. Añada a los otros MDE uno con el fondo marino.</translation>
    </message>
    <message>
      <source>{name} holds zero over the sea, and those zeros are taken as level land. They hide the sea floor of a further DEM and end in a false cliff above it, which can cost many mGal. To use that floor, set the advanced parameter “Heights below zero” to “Lie under sea water”.</source>
      <translation>{name} contiene ceros sobre el mar, y esos ceros se toman como tierra llana. Ocultan el fondo marino de uno de los «Otros MDE» y terminan en un falso acantilado sobre él, lo que puede costar muchos mGal. Para usar ese fondo, en el parámetro avanzado «Las alturas negativas» elija «Están bajo agua de mar».</translation>
    </message>
    <message>
      <source>{name} holds zero over the sea, so about {count:,} cells took their floor from a further DEM.</source>
      <translation>{name} vale cero sobre el mar, por lo que unas {count:,} celdas tomaron su fondo de otro MDE.</translation>
    </message>
    <message>
      <source>{name} is a web or virtual layer, not a file of values. Download the data, or export the layer as raw data to a GeoTIFF, and use that file.</source>
      <translation>{name} es una capa web o virtual, no un archivo de valores. Descargue los datos, o exporte la capa como datos crudos a un GeoTIFF, y use ese archivo.</translation>
    </message>
    <message>
      <source>{name} is exactly {value:g} in {count:,} rows (first: {row}), far from the other stations' values. It was kept. If it stands for a missing value, empty those cells.</source>
      <translation>{name} es exactamente {value:g} en {count:,} filas (primera: {row}), lejos de los valores de las demás estaciones. Se conservó. Si representa un valor ausente, vacíe esas celdas.</translation>
    </message>
    <message>
      <source>{name} is exactly {value:g} in {count:,} rows (first: {row}). It was kept, since other stations have such values. If it stands for a missing value, empty those cells.</source>
      <translation>{name} vale exactamente {value:g} en {count:,} filas (primera: {row}). Se conservó, ya que otras estaciones tienen valores parecidos. Si representa un valor ausente, vacíe esas celdas.</translation>
    </message>
    <message>
      <source>{name} is level at {value:g} around {place}, beside a wall of over {step:,.0f} m, which adds over {cost:,.0f} mGal next to it. It was kept as ground. If it is fill, set that value as nodata.</source>
      <translation>{name} tiene el valor constante {value:g} en torno a {place}, junto a una pared de más de {step:,.0f} m, que añade más de {cost:,.0f} mGal a su lado. Se conservó como terreno. Si es relleno, marque ese valor como sin datos.</translation>
    </message>
    <message>
      <source>{name} is not a CRS that QGIS knows. Choose another, or none.</source>
      <translation>{name} no es un SRC que QGIS conozca. Elija otro, o ninguno.</translation>
    </message>
    <message>
      <source>{name} is {value:g} in {count:,} rows (first: {row}). It was taken as a missing value.</source>
      <translation>{name} vale {value:g} en {count:,} filas (primera: {row}). Se tomó como valor ausente.</translation>
    </message>
    <message>
      <source>{name} must have the shape of the heights.</source>
      <translation>{name} debe tener las mismas dimensiones que las alturas.</translation>
    </message>
    <message>
      <source>{name} needs one value, or one for each reading.</source>
      <translation>{name} necesita un solo valor, o uno por lectura.</translation>
    </message>
    <message>
      <source>{name} was left out. {reason}</source>
      <translation>Se omitió {name}. {reason}</translation>
    </message>
    <message>
      <source>{name}: “{text}” is not a number</source>
      <translation>{name}: «{text}» no es un número</translation>
    </message>
    <message>
      <source>{outer}, plus the field for the inner zones</source>
      <translation>{outer}, más el campo de las zonas interiores</translation>
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Close any program that has it open.</source>
      <translation>No se puede leer {path} ({reason}). Cierre cualquier programa que lo tenga abierto.</translation>
    </message>
    <message>
      <source>{path} cannot be read: it is truncated or damaged, or a file that it refers to is missing. Copy or download it again. ({reason})</source>
      <translation>No se puede leer {path}: está truncado o dañado, o falta un archivo al que hace referencia. Cópielo o descárguelo de nuevo. ({reason})</translation>
    </message>
    <message>
      <source>{path} cannot be written ({reason}). Choose a folder that you can write to, and close any program or layer that has the file open.</source>
      <translation>No se puede escribir {path} ({reason}). Elija una carpeta en la que pueda escribir, y cierre cualquier programa o capa que tenga abierto el archivo.</translation>
    </message>
    <message>
      <source>{path} could not be read and copied to the temporary folder ({reason}). Check that you may read it, and that there is room in {folder}.</source>
      <translation>No se pudo leer {path} y copiarlo a la carpeta temporal ({reason}). Compruebe que puede leerlo, y que hay espacio en {folder}.</translation>
    </message>
    <message>
      <source>{path} could not be replaced ({reason}). The result is kept in {folder} until the next run for this output. Close any program or layer that has the file open, and move the result there.</source>
      <translation>No se pudo reemplazar {path} ({reason}). El resultado se conserva en {folder} hasta la próxima ejecución con esta salida. Cierre cualquier programa o capa que tenga abierto el archivo y mueva allí el resultado.</translation>
    </message>
    <message>
      <source>{path} defines {count} kinds of data record, and exactly one is needed. Correct its DEFN lines, or move it away to read the data file as a plain table.</source>
      <translation>{path} define {count} tipos de registro de datos, y se necesita exactamente uno. Corrija sus líneas DEFN, o apártelo para leer el archivo de datos como una tabla simple.</translation>
    </message>
    <message>
      <source>{path} describes no text records. Add an ASCII_data section, or move the file away to read the data file as a plain table.</source>
      <translation>{path} no describe registros de texto. Añada una sección ASCII_data, o aparte el archivo para leer el de datos como una tabla simple.</translation>
    </message>
    <message>
      <source>{path} does not name its columns, so longitude was taken to come before latitude. If it is the other way round, name the columns in a first line, such as “lat lon z”.</source>
      <translation>{path} no nombra sus columnas, así que se supuso que la longitud va antes que la latitud. Si es al revés, nombre las columnas en una primera línea, como «lat lon z».</translation>
    </message>
    <message>
      <source>{path} gives gravity for no base. Fill it in.</source>
      <translation>{path} no da la gravedad de ninguna base. Rellénela.</translation>
    </message>
    <message>
      <source>{path} has a CRS of its own, {own}, so DEM_CRS ({given}) is not used for it. If its own is wrong, assign the right one in the layer's properties, or in its .prj file.</source>
      <translation>{path} tiene un SRC propio, {own}, así que no se le aplica DEM_CRS ({given}). Si el propio es erróneo, asigne el correcto en las propiedades de la capa, o en su archivo .prj.</translation>
    </message>
    <message>
      <source>{path} has a password, or is packed in a way that this plugin cannot unpack. Unpack it yourself. ({reason})</source>
      <translation>{path} tiene contraseña, o está comprimido de una forma que este complemento no puede descomprimir. Descomprímalo usted. ({reason})</translation>
    </message>
    <message>
      <source>{path} has more than the limit of {limit:,} points for a grid in text. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation>{path} supera el límite de {limit:,} puntos para una malla en texto. Expórtelo como GeoTIFF, o recórtelo al área que necesita.</translation>
    </message>
    <message>
      <source>{path} has no CRS of its own, and was read in {crs}, as DEM_CRS says.</source>
      <translation>{path} no tiene SRC propio, y se leyó en {crs}, como indica DEM_CRS.</translation>
    </message>
    <message>
      <source>{path} has no CRS, so its distances are unknown. For a DEM, set “CRS of a DEM that has none” (DEM_CRS). Assign one to any other raster in the layer's properties, with the tool Assign projection, or, for a text or Geosoft grid, in a .prj file of the same name.</source>
      <translation>{path} no tiene SRC, así que se desconocen sus distancias. Para un MDE, indique «SRC de un MDE que no tiene ninguno» (DEM_CRS). A cualquier otro ráster asígnele uno en las propiedades de la capa, con la herramienta Asignar proyección o, para una malla de texto o de Geosoft, en un archivo .prj del mismo nombre.</translation>
    </message>
    <message>
      <source>{path} has no CRS. It was read as longitude and latitude on WGS 84.</source>
      <translation>{path} no tiene SRC. Se leyó como longitud y latitud en WGS 84.</translation>
    </message>
    <message>
      <source>{path} has no band {band}; its last is {count}. Choose another band or sublayer.</source>
      <translation>{path} no tiene la banda {band}; la última es la {count}. Elija otra banda o subcapa.</translation>
    </message>
    <message>
      <source>{path} has no position or cell size, and no CRS can give it one. Georeference it first.</source>
      <translation>{path} no tiene posición ni tamaño de celda, y ningún SRC puede dárselos. Georreferéncielo primero.</translation>
    </message>
    <message>
      <source>{path} has no value at any station, so it is not used. Check its CRS.</source>
      <translation>{path} no tiene valor en ninguna estación, por lo que no se usa. Compruebe su SRC.</translation>
    </message>
    <message>
      <source>{path} has no value at any station. Check the CRS of both layers, and that longitude and latitude are not swapped.</source>
      <translation>{path} no tiene valor en ninguna estación. Compruebe el SRC de ambas capas, y que la longitud y la latitud no estén intercambiadas.</translation>
    </message>
    <message>
      <source>{path} has several columns of values ({names}), and their names do not show which one to use. Call that one “{name}” and no other like it, or delete the others.</source>
      <translation>{path} tiene varias columnas de valores ({names}), y sus nombres no muestran cuál usar. Llame a esa «{name}» y a ninguna otra de forma parecida, o borre las demás.</translation>
    </message>
    <message>
      <source>{path} has several columns of values without names, and column {column} was used. If that is wrong, name the columns in a first line, and call the right one “{name}”.</source>
      <translation>{path} tiene varias columnas de valores sin nombre, y se usó la columna {column}. Si no es la correcta, nombre las columnas en una primera línea, y llame a la correcta «{name}».</translation>
    </message>
    <message>
      <source>{path} has several variables ({names}), and their names do not show which one to use. Add that one to the project and choose its layer, or give it as {example}.</source>
      <translation>{path} tiene varias variables ({names}), y sus nombres no muestran cuál usar. Añada esa al proyecto y elija su capa, o indíquela como {example}.</translation>
    </message>
    <message>
      <source>{path} has two values for the node at {x:.10g}, {y:.10g}: {one:g} and {other:g}. Keep one line for each node, and write the coordinates with enough decimals to tell the nodes apart.</source>
      <translation>{path} tiene dos valores para el nodo en {x:.10g}, {y:.10g}: {one:g} y {other:g}. Deje una línea por nodo, y escriba las coordenadas con decimales suficientes para distinguir los nodos.</translation>
    </message>
    <message>
      <source>{path} has {rows:,} by {columns:,} nodes, and the limit for this format is {limit:,} in all. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation>{path} tiene {rows:,} por {columns:,} nodos, y el límite de este formato es {limit:,} en total. Expórtelo como GeoTIFF, o recórtelo al área que necesita.</translation>
    </message>
    <message>
      <source>{path} holds depths, as the file says. They were turned into heights.</source>
      <translation>{path} contiene profundidades, según indica el archivo. Se convirtieron en alturas.</translation>
    </message>
    <message>
      <source>{path} holds more than the limit of {limit:,} GB or {files:,} files. Unpack it yourself, and give the tiles that you need, or a VRT of them.</source>
      <translation>{path} supera el límite de {limit:,} GB o {files:,} archivos. Descomprímalo usted, y dé las teselas que necesita, o un VRT de ellas.</translation>
    </message>
    <message>
      <source>{path} holds “{content}”, not terrain corrections in mGal. Choose another grid, or give a DEM as the DEM.</source>
      <translation>{path} contiene «{content}», no correcciones topográficas en mGal. Elija otra malla o, si es un MDE, indíquelo en «Modelo de elevaciones (MDE)».</translation>
    </message>
    <message>
      <source>{path} is a Geosoft grid of colours, or of an unknown type. Export its values from Oasis montaj as a grid of floating-point numbers.</source>
      <translation>{path} es una malla de Geosoft de colores, o de tipo desconocido. Exporte sus valores desde Oasis montaj como malla de números de coma flotante.</translation>
    </message>
    <message>
      <source>{path} is a Geosoft grid that is compressed in a way that this plugin cannot unpack. Save it from Oasis montaj without compression, or export it as a GeoTIFF.</source>
      <translation>{path} es una malla de Geosoft comprimida de una forma que este complemento no puede descomprimir. Guárdela desde Oasis montaj sin compresión, o expórtela como GeoTIFF.</translation>
    </message>
    <message>
      <source>{path} is a colour image, not a grid of values. Use the elevation file that it was drawn from.</source>
      <translation>{path} es una imagen en color, no una malla de valores. Use el archivo de elevaciones a partir del cual se dibujó.</translation>
    </message>
    <message>
      <source>{path} is a netCDF file without a grid. If it holds points, interpolate them to a raster first.</source>
      <translation>{path} es un archivo netCDF sin malla. Si contiene puntos, interpólelos antes a un ráster.</translation>
    </message>
    <message>
      <source>{path} is a workbook under another name. Rename it to end in .xlsx.</source>
      <translation>{path} es un libro xlsx con otra extensión. Cambie su nombre para que termine en .xlsx.</translation>
    </message>
    <message>
      <source>{path} is empty. Export the table again.</source>
      <translation>{path} está vacío. Exporte de nuevo la tabla.</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB for a description of columns. If it is something else, move it away from the data file.</source>
      <translation>{path} supera el límite de {limit:,} MB para una descripción de columnas. Si es otra cosa, apártelo del archivo de datos.</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB for a grid in text. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation>{path} supera el límite de {limit:,} MB para una malla en texto. Expórtelo como GeoTIFF, o recórtelo al área que necesita.</translation>
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB. Split the file, or leave out columns.</source>
      <translation>{path} supera el límite de {limit:,} MB. Divida el archivo, o quite columnas.</translation>
    </message>
    <message>
      <source>{path} is neither a text table nor an xlsx workbook. Unpack it if it is compressed, or save it as CSV or xlsx, without a password.</source>
      <translation>{path} no es una tabla de texto ni un libro xlsx. Descomprímalo si está comprimido, o guárdelo como CSV o xlsx, sin contraseña.</translation>
    </message>
    <message>
      <source>{path} is not a file on disk. Choose an ordinary file, or a temporary one.</source>
      <translation>{path} no es un archivo en disco. Elija un archivo normal o uno temporal.</translation>
    </message>
    <message>
      <source>{path} is not a file. Choose a text table or an xlsx workbook.</source>
      <translation>{path} no es un archivo. Elija una tabla de texto o un libro xlsx.</translation>
    </message>
    <message>
      <source>{path} is stored with x before y, and was read accordingly.</source>
      <translation>{path} está guardado con x antes que y, y se leyó en consecuencia.</translation>
    </message>
    <message>
      <source>{path} must hold one table with columns called {names}. Rename them, or save that sheet alone.</source>
      <translation>{path} debe contener una sola tabla con columnas llamadas {names}. Cámbieles el nombre, o guarde solo esa hoja.</translation>
    </message>
    <message>
      <source>{path} only describes the columns. Keep the data file beside it, under the same name, and set INPUT to the data file.</source>
      <translation>{path} solo describe las columnas. Deje el archivo de datos a su lado, con el mismo nombre, y ponga el archivo de datos en INPUT.</translation>
    </message>
    <message>
      <source>{path} reaches {value:,.0f} m at the stations, so it is not a geoid. Choose a raster of geoid heights.</source>
      <translation>{path} alcanza {value:,.0f} m en las estaciones, así que no es un geoide. Elija un ráster de ondulaciones del geoide.</translation>
    </message>
    <message>
      <source>{path} says that its axes are longitude and latitude, but it was given a projected CRS. Give it a CRS in degrees, or none.</source>
      <translation>{path} dice que sus ejes son longitud y latitud, pero se le dio un SRC proyectado. Dele un SRC en grados, o ninguno.</translation>
    </message>
    <message>
      <source>{path} seems to hold heights above the ellipsoid, but they are taken as above sea level. The two differ by up to 100 m. That misplaces the sea, and adds up to 0.1 mGal a metre at stations whose heights are above sea level. Subtract a geoid from the DEM first.</source>
      <translation>{path} parece contener alturas sobre el elipsoide, pero se toman como alturas sobre el nivel del mar. Ambas difieren en hasta 100 m. Eso sitúa mal el mar, y añade hasta 0.1 mGal por metro en las estaciones cuyas alturas están referidas al nivel del mar. Reste primero un geoide al MDE.</translation>
    </message>
    <message>
      <source>{path} starts like a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, but does not have that many values. Check that the file is whole and holds one grid, and that its label is south, north, west, east, dlat and dlon.</source>
      <translation>{path} empieza como una malla de GRAVSOFT de {rows:,} filas y {columns:,} columnas, pero no tiene tantos valores. Compruebe que el archivo está completo y contiene una sola malla, y que su etiqueta es sur, norte, oeste, este, dlat y dlon.</translation>
    </message>
    <message>
      <source>{path} starts like a GRAVSOFT grid, but holds {text}, which is not a number. Correct it, or write 9999 for an unknown value.</source>
      <translation>{path} empieza como una malla de GRAVSOFT, pero contiene {text}, que no es un número. Corríjalo, o escriba 9999 para un valor desconocido.</translation>
    </message>
    <message>
      <source>{path} unpacks to more than the limit of {limit:,} MB. Save the sheet as CSV.</source>
      <translation>Una vez descomprimido, {path} supera el límite de {limit:,} MB. Guarde la hoja como CSV.</translation>
    </message>
    <message>
      <source>{path} was read as a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, with 9999 as unknown.</source>
      <translation>{path} se leyó como malla de GRAVSOFT de {rows:,} filas y {columns:,} columnas, con 9999 como desconocido.</translation>
    </message>
    <message>
      <source>{path} was read as a Geosoft grid of {rows:,} rows and {columns:,} columns.</source>
      <translation>{path} se leyó como malla de Geosoft de {rows:,} filas y {columns:,} columnas.</translation>
    </message>
    <message>
      <source>{path} was read as a text grid of {rows:,} rows and {columns:,} columns, with {voids:,} voids. Its x is column {x}, its y column {y}, and its value column {value}.</source>
      <translation>{path} se leyó como malla de texto de {rows:,} filas y {columns:,} columnas, con {voids:,} huecos. Su x es la columna {x}, su y la columna {y}, y su valor la columna {value}.</translation>
    </message>
    <message>
      <source>{path} was read as an ICGEM grid of {rows:,} rows and {columns:,} columns, with its value in column {value}.</source>
      <translation>{path} se leyó como malla de ICGEM de {rows:,} filas y {columns:,} columnas, con su valor en la columna {value}.</translation>
    </message>
    <message>
      <source>{quantity}: column name</source>
      <translation>{quantity}: nombre de la columna</translation>
    </message>
    <message>
      <source>{total:,} stations, of which {known:,} have a value of {name}. Made by Gravity Terrain {version}.</source>
      <translation>{total:,} estaciones, de las cuales {known:,} tienen un valor de {name}. Generado con Gravity Terrain {version}.</translation>
    </message>
    <message>
      <source>“{label}” ({name}) is empty. Choose a raster.</source>
      <translation>«{label}» ({name}) está vacío. Elija un ráster.</translation>
    </message>
    <message>
      <source>“{label}” ({name}) is {value:g}. Give a finite number.</source>
      <translation>«{label}» ({name}) vale {value:g}. Indique un número finito.</translation>
    </message>
    <message>
      <source>“{label}” ({name}) is {value:g}. Give {least:g} or more.</source>
      <translation>«{label}» ({name}) vale {value:g}. Indique {least:g} o más.</translation>
    </message>
    <message>
      <source>“{label}” has no effect with this filter.</source>
      <translation>«{label}» no tiene efecto con este filtro.</translation>
    </message>
    <message>
      <source>“{label}” has no effect with this format.</source>
      <translation>«{label}» no tiene efecto con este formato.</translation>
    </message>
    <message>
      <source>“{label}” is {value:g}, which is too large for QGIS, so it is taken as {whole}. Give at most 2,147,483,647.</source>
      <translation>«{label}» vale {value:g}, que es demasiado grande para QGIS, por lo que se toma como {whole}. Indique como máximo 2147483647.</translation>
    </message>
  </context>
</TS>
