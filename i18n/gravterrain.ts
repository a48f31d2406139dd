<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1">
  <context>
    <name>gravterrain</name>
    <message>
      <source>0 adds terms until they stop mattering. The log lists each term.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>0 takes as many as it needs to converge.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1 is a plane.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1,000</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>1030 for the sea, 1000 for lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A .{extension} file cannot hold these values. Save the result as .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A GRAVSOFT grid runs along longitude and latitude, and {name} does not. Make the map in EPSG:4326, or warp this result to that CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A clearance above the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A clearance above the ground needs no geoid. Clear the geoid, or give altitudes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A clearance of zero puts them on the ground or water. For the geoid itself, use an altitude of 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A closure is a station's last visit in the loop less its first, before drift is removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A comment names NAD27, but WGS 84 was assumed. If the file is in NAD27, set CRS to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A density error of {sigma:g} looks like g/cm³. Give it in kg/m³: {converted:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A density of {density:g} looks like g/cm³. Give it in kg/m³: {converted:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A derivative leaves no residual, so none is written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A draped survey keeps a clearance above the ground, or above any water on it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A field such as tc_inner, for the ground within the inner radius. It is added to tc.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A field with the corrections, instead of a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A file may have up to {rows:,} lines and {size:,} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A fitted plane</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A geoid or a height unit is given, but the stations have no heights. Choose the height field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid in degrees cannot map ground near a pole. Choose a projected CRS, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid of anomalies, in any CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid's corrections hold on the ground. For stations in the air or underground, use a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid's corrections hold on the water's surface. For meters on the floor, use a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A height error of {sigma:g} m is too small to compute with. Give 0, or an error such as 0.01.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer between a reference surface and the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer has one density, so the sea, water levels, ice and rock densities have no effect.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer lies between two surfaces. Give the second one as the reference surface.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A layer's CRS cannot be used ({reason}). If it names a datum grid, install that grid in QGIS. Otherwise assign the layer a standard CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A level patch that lies far off the ground all round it is usually fill without a nodata tag, and is taken as void. Tick this if the log has called real ground void.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A map needs values at two places or more. Check the field, and any selection of stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A quotation mark on line {line} is not closed, so the following lines would vanish into one cell. Close it or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster in a local CRS cannot be combined with others. Assign it a CRS on the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster in longitude and latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster in mGal on the DEM's own grid, with the settings in its metadata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster of geoid heights. If given, the station heights are taken as ellipsoidal and converted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A scheduler needs the Python package distributed ({reason}). Install it, or clear the scheduler.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A shapefile holds only {limit} fields. Save as GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A ship or boat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A standard deviation is given as {sigma:g}, but it cannot be negative. Give zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A standard deviation is given as {sigma:g}, which cannot be computed with. Check its unit, and give at most {largest:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A station's highest visit less its lowest, after the adjustment. The worst come first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A table or a point layer's file, with the stations' names, positions and heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A temporary file could not be written in {folder} ({reason}). Make room on that disk, or set the environment variable TMPDIR to a folder on another.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A text file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A text table under any name, or an xlsx workbook. A .dfn or .fmt file beside it is used too.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A {format} file would alter the text {text} in the field {name}, which is too long for it or has a control character. Save the result as a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ANGLE_FORMAT and POSITIVE_WEST are for longitude and latitude, but the CRS is projected. Reset them, or choose a geographic CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ASEG-GDF2 is three files: the records, their definition in a .dfn, and a description in a .des.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ASEG-GDF2 records</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About 0.87 mGal at sea level. Most older surveys have none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About 6 for SRTM. Divide a stated 90 % error by 1.645.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {count:,} void cells within the radius were interpolated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {count:,} void cells within the radius were left out, so results near them lack that ground. Choose to interpolate voids, or to take them as sea level if they are sea.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>About {count:,} void cells within the radius were taken as sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Above sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Added to observed gravity: about −14 from Potsdam to IGSN71, or the base station's value for a relative survey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds the topography and its compensation beyond the radius. It needs a global DEM with the sea floor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adds −4πGρd to g_z at a point that lies d below the reference, as GRAVSOFT does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjust a gravity survey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjusted stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Adjustment of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After the number, latitude, longitude and height come: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>After {terms} terms the series has not converged at {count:,} nodes: the next two would add up to {change:.2g} E. Use more terms or a higher altitude, or the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Airy's density contrast is the mantle's less the crust's. Give it as a positive value, such as 400.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Airy's has roots under the mountains. Pratt's has lighter columns under them, down to one depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Airy: density contrast of the Moho (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Airy: normal thickness of the crust (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Aligned columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All files (*);;Tables (*.csv *.tsv *.txt *.dat *.dfn *.xyz *.xlsx)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All loops and meters are adjusted together by least squares. Outliers and likely tares are flagged, and still used. To leave a reading out, set its field active to false, and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All readings alike</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All the stations lie in one cell, so the map's error is unknown. Use smaller cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All three give the same result. A larger radius has a slower inner zone and needs fewer terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also takes off the attraction of the topography's compensation. It needs a DEM and the sphere.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An SRTM tile has its position only in its name, and {path} does not give one. Name it for its south-west corner, as in N45E009.hgt.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An address such as tcp://host:8786, on a network that you trust. Its workers then compute the tiles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aircraft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An aircraft needs its own heights. Choose the height field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An altitude above sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An altitude, or a clearance such as 80.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An even number along each side, for the trapezoid and Simpson rules.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An isostatic anomaly needs a DEM, for the topography that is compensated. Give one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An isostatic anomaly needs the sphere. Set the shape of the Earth to spherical.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An isostatic anomaly, chosen under the advanced parameters, adds isostatic and iso = cba − isostatic. It needs the sphere, and for its far zone a global DEM with the sea floor among the further DEMs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Angle format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anomaly (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Anomaly against height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applies to every compartment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applies to readings whose field loop is empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Applies to the height field, or to Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Are dry land</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Are sea, as equivalent rock height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area to compute</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Area to map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As asked, positive longitudes were placed west, and negative ones east.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As asked, {x} was taken for the longitude and {y} for the latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As recorded</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As the file says, else metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At a height of {height:g} m, every point lies in the terrain or on it. Raise the height, and check whether it is an altitude or a clearance above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {count:,} cells within the radius, Airy's Moho rises above the sea floor. It is not cut short, so the compensation there lies too high. A thicker crust or a larger density contrast would avoid that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {count:,} cells, the compensation depth of {depth:g} m lies above the sea floor or the ground. Give a greater depth, such as 100000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {count:,} nodes ({share:.2g} %) the slope to a neighbour exceeds 45°, where the linear method fails; it is too large on any steep ground. The automatic method is exact at any slope.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {count:,} nodes that altitude lies inside the terrain, so they are nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At {count:,} stations, the DEM is off by as much as at their neighbours, as under forest. Bending it to them adds {mean:.2f} mGal on average and up to {most:.2f}, which may be a false anomaly; see tc_bend. Set “Where station and DEM disagree” to automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Atmospheric correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic (fast, to the tolerance)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Automatic: take out the DEM's offset, and bend gently for the rest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Axes of the observed components</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Band</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Band of the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Base {name} (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bases held fixed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bases without readings: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bend radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bend the ground to the station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Blank beyond this distance from a station (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both outputs are set to {path}. Give them different names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Both outputs are {path}. Choose a file for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Bouguer anomaly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By each reading's sd</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of a DEM that has none</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the file's coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell size (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells of {cell:g} m make a grid of {columns:,} × {rows:,}, which needs more than the memory limit of {limit:,} MB. Cells of {fitting:g} m would fit. The cell size is in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Changes the sign of every longitude that has no compass letter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Check set-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Checked the {count} hardest points against a tighter evaluation: the largest difference is {difference:.2g} {unit} (tolerance {tolerance:g}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose sea water if the DEM or a further DEM holds the sea floor. Where the DEM holds zero over the sea, as SRTM does, the floor then comes from a further DEM. Equivalent rock also turns lakes and ice into rock.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Choose the field that holds observed gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closed form (McCubbine et al. 2017)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Closure (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Compiling the fast loops that this kind of job needs. That can take a minute, and they are kept for later runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Complete Bouguer anomalies of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the gravity terrain correction at each station, from a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the gravity terrain correction at every node of a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the terrain correction of Hammer's zones B to E, from heights estimated in the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the terrain's gravity gradient tensor above every node of a DEM, at one altitude or draped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes the terrain's gravity gradient tensor at points, such as those of flight lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the gravity field, at each station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computes what the topography, its isostatic compensation, a residual terrain or any layer does to the gravity field, at every node of a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Constant with depth, down to sea level. The rock density fills its gaps. The Bouguer plate must then have the density under each point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contour interval</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Contours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correction of the inner zones (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Correlation range of its errors (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Count as zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Counted from 1, or 0 if there is none. Empty: found from the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coverage under {limit:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-validated misfit (rms)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DD.MMMM (31.425 is 31°42.5′)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DD.MMSS (31.4230 is 31°42′30″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DDMM.MM (3142.5 is 31°42.5′)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DDMMSS (314230 is 31°42′30″)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>DEM_CRS is “{text}”, which is no CRS. Give one such as EPSG:32633.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Day, month, year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decides dates such as 03/04/2024 in a table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decides numbers such as 1,234, whose mark could also stand between thousands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal degrees</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Definition, in mGal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deflections of the vertical (xi, eta)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degree of the drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Degree of the polynomial</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Delimiter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Density contrast of the Moho or the layer (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Departure</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dial table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Differences that two loops measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Direct sum of prisms (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Disagrees with its neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloading {name} with pip, into {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Downloads about 100 MB with pip. No administrator's rights are needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift (mGal/h)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drift and residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each DEM cell is a flat-topped column, and counts when its centre lies between the inner radius and the radius. Distances are true ground distances in any CRS. Ground that the DEM does not cover adds nothing, and the log says how much of the circle was covered.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each compartment needs a field with its mean height above or below the station. Their order does not matter. Enter 0 for level ground: a station with an empty compartment gets no result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each list shows its worst {count} at most.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each reading is shown less its station's gravity. Its distance from the drift is its residual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each station is also left out in turn, and predicted from its neighbours. The log gives the rms of these misfits, which is the map's error, and says if any station disagrees with its neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each station's error of gravity is taken from gravity_sd.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East, north, down (END)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>East, north, up (ENU)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of a layer: {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of compensated topography: {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of compensation: {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of masses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of masses (grid)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of masses (stations)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of residual terrain: {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of the masses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Effect of topography: {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Element of the direct sum on the sphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Elevation model (DEM)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal heights cannot be found from depths. Choose the height field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ellipsoidal, as given (Hinze et al. 2005)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty lines skipped: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty tiles, which are skipped: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: WGS 84, if the file has longitude and latitude. Other coordinates need their CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: about a third of the stations' spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: all the stations are on line 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: the first of iso, cba and sba that has values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: the points' Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: the stations' own if that is projected, and else one that fits them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Empty: three times the stations' spacing. 0 blanks nothing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of each cell (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of gravity (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of the rock density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of the station heights (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Error of the terrain correction of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every Dask worker has gone. The job goes on when one comes back.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every input station, with the new fields beside its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every longitude or latitude is in whole degrees. If minutes and seconds have columns of their own, put them right after the degrees and name them min and sec.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every node is steeper than 45°, so there is nothing to interpolate from. Use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every station's Z is zero or missing, so Z is not taken as its height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every station, with what its neighbours predict and how far it differs from that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every {step}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exact (ESR), the smallest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exact separating radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export a grid for GRAVSOFT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Export stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Exported file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Farthest pair steeper than 45° (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field with each station's error of gravity (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields renamed, as their names are taken or too long: {changes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fields to write</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>File format</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Files of readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Filter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds gravity at each station from imported readings, with tides, drift and ties to bases.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finds how far out a terrain correction must be summed cell by cell before an FFT series converges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finished tiles are kept here. After a cancel or a crash, the same job goes on from them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Finished tiles are kept in {path}. Delete it when you no longer need them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat tesseroid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Flat-topped cells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Floor of the masses (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For Airy, the mantle's density less the crust's. A layer's may be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a ship, a meter on the sea floor, an aircraft or a tripod, say so under the advanced parameters. The Bouguer term is then that of the rock and water at the station, and tc is what the relief adds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For all stations, or for those whose field is empty. Leave 0 if gravity was reduced to the mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For anomalies, it must match the Bouguer correction: a plate, a cap of the same radius, or a shell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For files that do not say it, such as text and Geosoft grids. A DEM that has a CRS keeps its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For tables of dial readings: the meter's counter readings, values in mGal and factors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the calculation, beside QGIS itself. A larger grid is refused at once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For the calculation, beside QGIS itself. A low limit means fewer threads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For water whose level is not the sea's: 1000 if it is fresh. Empty: the water density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For {count:,} readings, the file does not say whether the meter's tide is included. It is taken to be. If it is not, set tide_applied to false: the tide reaches {most:.3f} mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Formulas</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Forsberg's FFT series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Free-air correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 0, the smoothest surface, which can overshoot in gaps, to 1, which peaks at each station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From station file to anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From {path}, these were read: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Further DEMs, for distant terrain</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT gets each station's number, latitude, longitude and height, and then the chosen fields. The other two get the position in the layer's own CRS, and fields of any type.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT gets them in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT grid (*.gri)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT marks what is unknown by 9999, and these reach that or more: {names}. Check that your program reads them as values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT needs each station's height. Choose the height field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT needs latitudes and longitudes. Assign the stations a CRS on the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT numbers its stations, and {name} is not all whole numbers. Choose another field, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRAVSOFT points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRS80 is the standard. Older surveys used GRS67, or the formula of 1930 on the Potsdam datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>GRS80, short series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gaussian low pass</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geoid, for ellipsoidal station heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Geosoft XYZ text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give both the base station's name and its gravity, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the compartments of at least one of the zones B, C, D and E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the gradient as a positive number: the mGal by which gravity falls in a metre.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the height of the survey: an altitude, or a clearance above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give the offset from UTC in hours, between -14 and 14.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Given errors of the DEM, the heights, gravity or the density, it adds the standard deviations tc_sd, sba_sd and cba_sd.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Given the error of the DEM or of the station heights, it also adds tc_sd: the correction's standard deviation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Glacier ice is about 917.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Goes before each new field's name, so that it cannot clash with an existing one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravimeter readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity (g_z)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity anomalies of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity at the base (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity from a ship or an aircraft must already have its Eötvös correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity from {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity gradients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity gradients (g_ee to g_nu)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity is about {value:.7g} {unit}, but absolute gravity is about 980,000 mGal. It is probably relative to a base station, or lacks its first digits: give what is missing as the shift of gravity, in mGal. Otherwise check that the field holds observed gravity, not an anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity is about {value:.7g}, which cannot be absolute in {unit}. It looks like {other}: set the unit of gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gravity is about {value:.7g}, which looks like Gal, or like a thousands mark that was read as a decimal one. Multiply the field by 1000 to get mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid an anomaly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Grid of terrain corrections (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground below it counts as missing mass. Empty: the main DEM's lowest height. Set it to compare two DEMs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground next to a station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ground out to this distance counts. Survey standards use 166,735 m. Always metres, whatever the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>H is the sensor's height. The Bouguer body holds only the rock and water at the station, and its attraction is taken at the sensor. Under d metres of water, free_air and bouguer both gain 4πGρw·d, and the atmosphere is taken at sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HEADER_LINE 0 means a table without column names. Set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, or leave HEADER_LINE empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HSR {hsr:,.1f} m, OSR {osr:,.1f} m, ESR {esr:,.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height in the anomaly's terms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the nodes (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the survey (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height of the upward continuation (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height range (HSR), the largest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height range and steep radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height range of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Height-defined separating radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights above sea level, in any CRS. It is used as it is: don't reproject or resample it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Heights below zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest in loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Horizontal gradient</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hours by which the clock is ahead of UTC</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How a single number spells an angle. Automatic: as the file says, or else decimal degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many processor cores to use. 0 uses them all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How much of the top of the DEM's ground is ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: inner zone and FFT (Goyal et al. 2020)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: kind of separating radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: rule for the inner zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: separating radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: subintervals of a cell</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hybrid: terms of the series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ice density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ice thickness</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import gravimeter readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Import gravity stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imports a table of gravity stations, computes their complete Bouguer anomalies from a DEM, and writes a report. For more options, run its two steps yourself: Import gravity stations, then Bouguer anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In a model, any of them can feed the separating radius of the hybrid method. The optional raster shows which ground forces a large radius. The automatic method needs none of this.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In each loop: 0 for none, 1 for a line, 2 for a parabola.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the column {name}, “{text}” on line {line} was read with a decimal point, though other cells have decimal commas. If it is text for thousands, convert the column to numbers in the spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the column {name}, “{text}” was read as {value:g}, since the decimal mark is “{mark}”. Lines like it: {lines}. If that is wrong, set DECIMAL_MARK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the dial table, the row for {counter:g} misses the next row by {misfit:.2f} mGal. Correct its value or its factor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the field {name}, “{text}” could mean {small:g} or {large:g}. Convert the field to numbers, or write it without thousands marks and with a decimal point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the field {name}, “{text}” was read as {value:g}, since other values have the decimal mark “{mark}”. If that is wrong, write every value with the same mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the map's unit, usually mGal. Empty: a round number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this CRS, the cells' size on the ground changes by a factor of {factor:.1f} across the survey. The cell size and the blanking distance hold in its middle. An equal-area projection would be fairer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In this order. Empty: all of them, or for GRAVSOFT all that hold numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Index line</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inner radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inner zones from field estimates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Inner zones of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Install numba and pyfftw for the fast path, and scipy if it is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instrument height (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Instrument height (m), by station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>International formula of 1930</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolated bicubically from the grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolated bicubically, instead of a DEM. It must have this run's density and shape of the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolated cells get the same error as measured ones, though theirs is far larger. Near voids the map is too hopeful, unless a raster of errors says otherwise.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interpolating voids or steep nodes needs the package scipy, which this Python lacks. Run the tool Check set-up with the install ticked, or do without the interpolation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isostasy: include the far zone</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isostatic anomalies of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isostatic anomaly</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isostatic compensation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Isostatic model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It adds to the error above. Once any error is given, an adjusted survey's gravity_sd is taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It also reads Geosoft XYZ, ASEG-GDF2 (.dat with .dfn), NOAA's fixed widths (with .fmt), and printed listings with aligned columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It comes back with the terrain removed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It fits times {shift:+g} hours from these. Check the meter's clock and zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It fits times {shift:+g} hours from these. Set the offset from UTC to {offset:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It fits with east and west exchanged. Check the longitudes' sign.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It holds no readings. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is an effect, to be subtracted from observations. g_z is in mGal, positive down. potential is in m²/s², and zeta is the height anomaly in metres. xi and eta are the deflections to the north and east, in arc-seconds. The gradients are in eötvös, along true east, north and up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is blank beyond {distance:,g} m from a station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not from a CG-5, CG-6 or Burris meter, and no row names the columns of a table. Call them station, date, time and reading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It reads the files of Scintrex CG-5 and CG-6 and ZLS Burris meters as saved, and text tables or workbooks with columns such as station, date, time and reading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its heights at the same nodes, for a residual terrain or a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name, as in the readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name, or its number counted from 1. Empty: found from the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its name. Empty: the one sheet that has coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its other rasters were left out: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep both as given (air, ship, underground)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Keep what looks like fill as ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Known terrain correction (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lake water density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Land or a ship, where a negative height is the sea floor's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Land stations stand on the ground, so a difference is an error of the DEM or of the position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Largest correction (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude and longitude seem swapped on these lines, which are kept without a point: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude and longitude seem swapped: on line {line}, the latitude {y} is {value:.10g}. Set X_COLUMN to {y} and Y_COLUMN to {x}, or correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude or longitude is out of range on these lines, which are kept without a point: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Latitude or northing column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leave out and warn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Leaves out the ground nearer than this, for instance where it was surveyed in the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out in turn, the stations differ from the surface through their neighbours by {rms:.3g} {unit} rms, and by {median:.3g} {unit} at the median. That is the map's error between stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lie under sea water</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Limits the result to the nodes in this area. The ground around it still counts. Empty: the whole DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line with the column names</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} announces {announced:,} stations, but {count:,} follow. Check that the file is whole.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} does not have the {count} fields that the .dfn file defines, by their widths or between blanks. Correct one of the files, or move the .dfn file away to read this one as a plain table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} ends within a number, so its decimals cannot be placed. Correct or delete the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has no date, and no header gives one. Export the whole dump.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns, and spaces do not show which belongs where. Write NA for a missing value and put names with spaces in quotes, or line the values up under their names and set DELIMITER to aligned columns. If the names are on another line, set HEADER_LINE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Give each line a cell for every column, and put values that contain the delimiter in quotes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Name every column, put values that contain the delimiter (such as decimal commas) in quotes, or set DELIMITER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} has {count} values for {width} columns. Write * for a missing value and put names with spaces in quotes, or set DELIMITER to aligned columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} is not valid {encoding} text. Set ENCODING to the file's own (such as cp1252, cp1251, gbk or shift_jis), or retype the line and save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} of {path} has “{text}”, which is no field such as HEIGHT:F9.3. Correct the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} of {path} has “{text}”, which is no field such as “height 24 29 long 1”. Correct the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} of {path} is “{text}”, which is not a point in {width} columns like the others. Correct it, or start it with # to leave it out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} starts a second table, with other columns than line {header}. Put each table in a file of its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Line {line} was skipped, since it only numbers the columns. If it is a station, write its coordinates with decimals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear FFT (McCubbine et al. 2017; gentle ground only)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear FFT: interpolate over steep nodes</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Linear free-air gradient (mGal/m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines skipped as comments, or for lack of values: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines skipped as remarks: {lines} (“{text}”). If one is a station, put it below the header, with a position and without a comment mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines skipped as titles, comments or units: {lines} (“{text}”).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines skipped as totals: {lines} (“{text}”). If one is a station, rename it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines with their level. Every fifth or so is an index line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude and latitude look swapped: the free-air anomaly is typically {anomaly:,.0f} mGal, and would be {swapped:,.0f} the other way round. Import the stations again with X as the longitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitude or easting column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longitudes run from 0 to 360. The points were placed between -180 and 180, and the column keeps its values. Lines: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longman's in place of the meter's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Longman's is computed for each station's position, with the factor 1.16.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Loops and closures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowered prism</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest in loop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a map from stations, with shaded relief and labelled contours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a point layer from a text table or an xlsx workbook, with every column and numbers as numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes one table of a survey's readings, in mGal and UTC, for Adjust a gravity survey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map of {field}, {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Map of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps and their filters need the package scipy, which this Python lacks. Run the tool Check set-up with the install ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps how far errors in a DEM's heights move its terrain correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Masses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean correction (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Memory limit (MB)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minutes were added to {name} alone. Name the columns of minutes lon_min and lat_min.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Misfit (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Month, day, year</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More than {limit:g} m from the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most points lie inside the terrain. Check the unit of their heights, and whether those are altitudes or clearances above the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Most water depths are negative. Give them as positive values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Move the station to the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Much of the ground lies far below sea level, and is taken as dry. If it is sea floor, its water is missing: set the advanced parameter “Heights below zero” to “Lie under sea water”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiplies the readings, before a tide is added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Name your observed components and their axes under the advanced parameters, to get them back with the terrain removed, as xx_corr and so on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names and gravity. Those that were read are held exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Needs two bases of different gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Negative heights can mark ships only if they are above sea level. Use no geoid or ellipsoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Dask scheduler answers at {address} ({reason}). Check that it is running, and that the address looks like tcp://host:8786.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No Python could be started, so this run stays inside QGIS and uses numpy alone, which is slower. Name a Python in the Processing options, under Providers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No active readings lead from these stations to a base, so they have no gravity: {names}. Add a tie, or give one of them as a base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No base has an active reading. The bases are {bases}, and the stations are {names}. Spell them alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No base is given, so gravity is relative to {name}. Anomalies need a base.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No cell's centre lies within {distance:g} m of a station, so the map would be blank. Give a longer blanking distance, in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No comment above the values has one name for each of the {count} columns. Put names with spaces in quotes, or set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, counted from 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No datum shift was applied to {count:,} stations on the way from {source} to {target}, so they may be misplaced by some hundred metres. Choose a transformation in the project's properties and install its grid, or assign a CRS that names its datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No file is given. Choose the files of readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No output layer is set. Choose a file, or a temporary layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pair of cells is steeper than 45°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No pair of columns is named like longitude and latitude, easting and northing, or X and Y. Set X_COLUMN and Y_COLUMN to two of those on line {line}: {names}. If the names are on another line, set HEADER_LINE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No quantity is chosen. Choose at least one, such as gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reading counts as better than 0.005 mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No reading is checked by another, so there are no standard deviations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No rock has a density of {density:g}. Give it in kg/m³, such as 2670.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No row of column names was found above rows of numbers. Set HEADER_LINE to its line, or set X_COLUMN and Y_COLUMN to the numbers of the coordinate columns, counted from 1. Check DELIMITER if you set it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No shift of the clock fits. Check the date, and the position in the meter and in the sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No single density is estimated, since this run's varies by place.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No site gives a position for these stations: {names}. Add them to a table of sites, under the same names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No sites were found in {path}. It needs columns called station, longitude, latitude and height, or points with a CRS and a field called station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No station has a position in the columns {x} and {y}. Fill them in, or set X_COLUMN and Y_COLUMN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No station has both a value and a place in the map's CRS. Check the field and the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No station lies inside the extent. Check the extent and its CRS, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No transformation leads from {source} to {target}, so the stations' coordinates were taken as they are. Assign each layer its true CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No value: see the note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No working numba can be installed for this Python ({reason}). Everything still works, more slowly. For the fast path, name a Python of your own that has GDAL and numba in the Processing options, under Providers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nodes where the altitude lies inside the terrain are nodata. The FFT methods need an altitude above all the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None of the stations lies on the DEM. Check the CRS of both layers, and that longitude and latitude are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>North, east, down (NED)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Note</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing can be installed, since no Python could be started. Name one in the Processing options, under Providers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observed gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Observed {name} (E)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of the residual if that is made, and else of the result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Of {path}, the variable {name} was read.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Off the ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Off the ground, only cba_sd is given, and only with a DEM: the depth's error is not known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, the date “{text}” could be {one} or {other}. Set DATE_ORDER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, the hemisphere of “{text}” in the column {name} is unclear. Give every value either a sign or a compass letter, and leave the hemisphere out of the column's name. If positive longitudes are west and negative ones east, set POSITIVE_WEST.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, the letter in “{text}” means east in some languages and west in others. If it is west, set POSITIVE_WEST. If it is east, write E instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, the value in {name} is too long for a shapefile. Save as GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, {name} is “{text}”. Write 1 or 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, {value:.10g} in the column {name} is no angle of the form {form}, since it has over 60 minutes or seconds. Correct the line, or set ANGLE_FORMAT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} could be a true number, or text with a thousands point. Convert the column to numbers in the spreadsheet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} could mean {small:g} or {large:g}. Set DECIMAL_MARK.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} has the compass letter of the other coordinate: latitude and longitude are swapped. Correct the line, or set X_COLUMN to the longitudes and Y_COLUMN to the latitudes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, “{text}” in the column {name} is not a number. Correct it, or empty the cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On line {line}, “{text}” is not a date and a time like the others. Write it as 2024-03-31 14:05, or check DATE_ORDER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the map's own grid. Derivatives are per kilometre, and the tilt is in degrees.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>On the mark. It is held exactly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One HTML page that needs no other file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One band for each result, on the DEM's own grid, with the settings in its metadata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One band, called anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One feature for each reading, in the files' order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One feature for each reading, with its loop, tide, drift and residual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One feature for each station, in the file's order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One feature for each station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One or several, from any of the meters. Each format is found from the content.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation, in mGal whatever gravity's unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation, in metres whatever the heights' unit. Any error that is given adds tc_sd.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One standard deviation. It moves the Bouguer term and the terrain correction together.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One tile has killed several Dask workers. In case numba is to blame, the job goes on with numpy: the same results, more slowly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One tile has killed several Dask workers. They may be out of memory: give each more, or fewer threads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only for the linear free-air correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only one of the grid and this run has a density raster. Give the same one to both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only residual terrain and a layer have a reference surface. Skip that output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the direct sum on the sphere has a choice of element. Choose that method and a spherical geometry, or leave the element as tesseroids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Only the worst {most} of {count} are shown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Optimal (OSR)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Optimal separating radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Order of dates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Outliers, over {limit:g} robust standard deviations from the median of their {count} neighbours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Overrides the kind above. No pair of cells beyond it may be steeper than 45°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>POSITIVE_WEST does not change longitudes that have a compass letter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parker's FFT series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parker's method cannot cut a circle, so it takes all the ground in the rectangle that holds the circles.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parker's method keeps a bias, which grows as the base is lowered and as the DEM gets smaller: often tens of eötvös. The automatic method has none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parker's method takes all cells as one size, but they differ by up to {share:.1f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Parker's method takes all the ground at once, and {cells:,} cells are too many for the memory limit. Raise that, choose a smaller extent and radius, or use Forsberg's or the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Part of the DEM lies outside the area where its CRS is defined. Check the layer's CRS, or clip the DEM to the area that you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pause that starts a new loop (hours)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Planar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points in any CRS. The result keeps all their fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points may lie on the masses, inside them or far above them. A tolerance of 0.01 mGal also keeps zeta within 1 mm, and the gradients within 0.1 E.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with terrain gradients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polar sector</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polynomial trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive down, in the unit of the heights. Empty: from the DEM, or from a floor meter's height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Positive longitudes are west</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Potential and height anomaly (potential, zeta)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pratt: depth of compensation (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prefix for the new fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prisms</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Prisms are exact, and here no slower. The other two are the paper's approximations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Python for the calculations (empty: find one)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantities</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as ASEG-GDF2, with the names and nulls in {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as Geosoft XYZ, with * for a missing value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as a table of readings, from the columns {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as aligned columns, where a blank is a missing value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as an xlsx workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as fixed-width records, with the columns and implied decimals in {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with commas between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with semicolons between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with spaces between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with tabs between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with two or more spaces between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as text with vertical bars between the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as the dump of a Scintrex CG-5.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as the file of a ZLS Burris meter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Read as the survey file of a Scintrex CG-6.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings at these stations have no instrument height, and are taken to be on the mark: {names}. At the others' usual height, they would be {cost:.3f} mGal higher.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings that are switched off: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings that disagree with the rest: {count:,}, by up to {most:.3f} mGal, at {names}. They are still used. To leave one out, set its field active to false, and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings that occur twice, and are switched off the second time: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings without an sd, which get the usual weight: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Readings: {count:,}. Stations: {stations:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangle rule (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rectangular prisms (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reduces a reading with an instrument height to the mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference surface of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Reference surface that was used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regional ({filter}): {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regional field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regional field or derivative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Regional, residual and derivatives</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Repeats</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Replaces the result at nodes with a neighbour steeper than 45°, as McCubbine et al. did.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual ({filter}): {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual terrain, about a reference surface</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual terrain: harmonic correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residual terrain: width of the running mean (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Residuals' rms (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Resuming: {count:,} tiles were already finished.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Rock density by place (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples of the simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale of the meter {name}: {scale:.6f} ± {sd:.6f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Scale of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second order</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second order, with the constants of Hinze et al. (2005)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed of the simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Semicolon</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separating radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set this if the heights are in feet and the file does not say so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Set-up</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Setting</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Settings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several columns could be the same coordinate: {names}. Set X_COLUMN and Y_COLUMN to the names or the numbers of the right ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several in one run share their work.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Several sheets hold stations: {names}. Set SHEET to one of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shaded relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shape of the Earth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sheet read: {name}, out of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shift of gravity (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ships and aircraft are not moved to the ground. Their heights are kept as given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shows whether the calculations take the fast path, and can install what that needs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simple Bouguer anomalies of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simpson's rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sites without readings: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smallest correction (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Smooth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Solve for each meter's scale</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some points are not above the base of {base:g} m, where this method's mass lines would run through them. Lower the base, or use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some readings may include a tide, but its value is not given, so it cannot be replaced. Fill in meter_tide, set tide_applied to false, or keep the meter's tide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Some tiles of {path} hold depths, and others heights. Give them as separate DEMs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spherical, out to the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Splits a map into a regional field and a residual, or finds its derivatives.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Spread (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of one reading (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation of the DEM's heights (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviations on any grid. The single value above fills its gaps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard error (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station height, for GRAVSOFT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Station number, for GRAVSOFT</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations and anomalies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations are taken to stand on the ground. For points in the air or underground, set the advanced parameter “Where station and DEM disagree” to keep both as given. The gradients always take flat-topped cells, since those of a bent surface are infinite.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations lie {gap:,.0f} m from the layer's DEM at the median, so it is not the ground under them. Their heights are kept as given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Check whether their heights are in feet, or are ellipsoidal and need a geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. The DEM's heights look like feet: check the units of the DEM and of the stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Their heights look like feet: set the unit of the station heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations lie {median:+,.0f} m from the DEM at the median. Unless they are in the air, at sea or underground, check whether their heights are in feet, or are ellipsoidal and need a geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations read: {count:,}. X is {x}, and Y is {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations that disagree with their neighbours: {count:,}. The worst, at {x:.8g}, {y:.8g}, is off by {misfit:+.3g} {unit}. All were kept. The stations with their misfits show which they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations to look at</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with inner zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with terrain corrections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with the effect of the masses</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations with their misfits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations without a position were left out: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations without a value or a position were left out: {count:,} of {total:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stations: {total:,}. With a note: {noted:,}. Without a result: {missing:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Statistics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Steep nodes were not replaced: only the linear FFT method needs that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as -7 in Arizona. It applies only to files that name no time zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as -9999 or NA. Put spaces or semicolons between several.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as cp1250, cp1251, gbk or shift_jis. Empty: UTF-8 or UTF-16, or else cp1252.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summing {prisms:.2g} prisms, which takes about {minutes:,.1f} minutes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Survey line, for Geosoft</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tab</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Table of bases</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Take as ground at sea level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Taken from the field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ten bands on the DEM's own grid, with the settings in its metadata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tension</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Term</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Term {order}: minimum {low:.4g}, maximum {high:.4g}, mean {mean:.4g}, standard deviation {deviation:.4g} mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terms of an FFT series</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain correction (grid)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain correction (stations)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain correction error map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain correction of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain corrections</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain corrections at {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain gradients</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain gradients at {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain gradients of {layer}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain gravity gradients (grid)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain gravity gradients (points)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Terrain radius (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tesseroid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Text (*.dat *.xyz *.txt)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Texts that start with of:= are saved as text, but QGIS evaluates them when it opens an .ods file. To use the result in QGIS, save it as a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That is too close to the tolerance, so the run is repeated with tighter limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The .dfn file gives {name} decimals, but values such as {text} have no point. They were read as written. If the decimals are implied, scale the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS of {path} is in degrees, but its coordinates are not. Assign the layer its true CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS “{crs}” is unknown. Give one such as EPSG:32610.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM covers {mean:.1f} % of the circle on average, and {least:.1f} % at worst. Ground that it does not cover adds nothing. Use a larger DEM or a smaller radius for a complete correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has about {count:,} void cells within the radius, and the rule for voids is to stop. Fill them, or choose another rule.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no valid heights in or around the area asked for. Check the band and its nodata value, or choose another area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no valid heights inside the extent. Choose another extent, or interpolate the voids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no valid heights inside the extent. Choose another extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM has no water under {share:.0f} % of the ships, so their complete anomalies lack it: 0.07 mGal for each metre of depth. Add a DEM with the sea floor, or water levels for a lake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM's cells are too narrow here for this method, as they are beside a pole. Choose a smaller extent, or a DEM in a polar projection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM's cells change shape too fast for an FFT, as near a pole. Use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEM's heights are not in metres, and {name} does not say what its heights are in. Tag it with its unit: gdal_edit -units ft, or m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The DEMs cover only {share:.1f} % of the Earth, so the far zone of the isostatic correction is not complete. What is missing is smooth, but often 10 mGal or more. Add a global DEM with the sea floor to the further DEMs, or untick the far zone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The FFT methods need an altitude above the highest ground around, which is {highest:,.1f} m. The automatic method works at any height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The FFT methods take one DEM of one density on a plane, without water or ice. Use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The FFT methods work at one altitude only. For a draped survey, use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The FFT methods work on grids only. For stations, use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The North American standard keeps ellipsoidal heights. The terrain correction then needs the geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The O in “{text}” means east in some languages and west in others. If it is west, set POSITIVE_WEST. If it is east, write E instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python at {path} could not run the worker ({reason}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python at {path} has no pip. Add it with your system's installer: the package is python3-pip.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The Python that calculates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The adjustment needs scipy. Run the tool Check set-up, which can install it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The anomaly follows the heights as if the rock's density were {density:,.0f} kg/m³. Check whether the heights are in feet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The atmospheric correction does not hold at great heights (stations: {count:,}). At {height:,.0f} m it is {error:.2f} mGal too large. Choose that of Hinze et al., which holds up to 13 km, or above 20 km none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The atmospheric correction does not hold far below sea level (stations: {count:,}). At {height:,.0f} m it is {error:.2f} mGal too large. Choose none, and add 0.87 mGal as the shift of gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attraction of the Bouguer body less that of the DEM's ground, within the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attraction of the Bouguer shell less that of the whole Earth's ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attraction of the compensation within the radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attraction of the compensation within the radius, and of topography and compensation beyond it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The attraction of the whole Earth's compensation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The automatic method matches rectangular prisms at any height. The others are those of Jekeli and Zhu (2006). Of those, only rectangular prisms take the sphere, further DEMs, water, ice and varying density.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The automatic method matches the direct sum of prisms to the tolerance, thousands of times faster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The automatic method merges distant cells into a few columns and treats near ones exactly. It holds at any slope, and each run checks its hardest points against a tighter evaluation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The axes have no effect, since no observed component is named.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The band that holds the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The band to filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The band to write.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The base {name} is listed with two values. Delete one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The base {name} is not among the readings. Spell it as they do.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bases do not determine the scale of the meter {name}. It must be read at two bases of different gravity, with the right values, or at stations tied to those. Or do not solve for the scale.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bend falls linearly to nothing at this distance. Empty: twice a cell's longer side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bend radius has no effect, since the ground is not bent to the stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bend radius is {radius:g}. Give a positive distance in metres, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bend radius spans {cells:,.0f} cells. Keep it under {limit} cells; a few are usual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The blanking distance is {value:g} m. Give zero or more, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calculation failed unexpectedly. Please report this:
{details}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calculations could be several times faster. Run this again with the install ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The calculations run in {python}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell size is {dx:g} by {dy:g}. Give both as positive metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell size is {value:g} m. Give a size above zero, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The circle crosses the seam of a global DEM, which an FFT cannot. Use the automatic method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The clock is taken as UTC{offset:+g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closed form of McCubbine et al. (2017) is quicker, but leaves out that every height difference shares the node's own error, and all that is of second order. On rough ground it gives a quarter to three quarters of the true spread, and on a plain zero. It does not estimate the bias.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closed form takes one DEM of one density on a plane, without a sea, lakes or ice. Use the simulation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The closed form understates the error, and is there for comparison with published maps. It takes one DEM of one density on a plane, without water or ice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cluster was lost ({reason}). Start it again; with a work folder, the job then resumes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column names are on line {line}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {letters} gives the hemisphere of {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {letters} may give the hemisphere of {name}, but was not used. If it does, write N, S, E or W in every cell, and name it NS or EW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {letters} was taken for the hemisphere of {name}, which it follows. If it is something else, such as a flag or a heading, move it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} counts west or south, so its values were made negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} follows whole minutes, but was not added to them. If it holds seconds, name it sec.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} has text such as “{text}” where a number belongs, on these lines: {lines}. Those values are NULL, and the note keeps the text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} has the other decimal mark in numbers such as “{text}”. Check these lines: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} has {values}, which often stands for a missing value, on these lines: {lines}. It was kept as a number. If it means no value, set NULL_VALUE to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} holds dial readings. Give the meter's dial table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} holds no coordinates: line {line} has “{text}”. Write them as -34.1297 or 34°07′47″S, or set X_COLUMN and Y_COLUMN to other columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} is named like a hemisphere, but line {line} has “{text}”. Write N, S, E or W there, or rename the column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} is taken as mGal. If it holds dial readings, give the meter's dial table: without it, differences are some per cent wrong.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} stays text, since it has “{text}” among whole numbers, on these lines: {lines}. If it should be numbers, correct those cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {name} was read as angles of the form {form}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {part} is named like the minutes or seconds of {name}, but line {line} has {value:g}. Correct the line, or rename the column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column {part} was added to {name} as its minutes or seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The column's name, as in the file's header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns {x} and {y} are degrees, but the CRS is projected. CRS describes the file: leave it empty for WGS 84, or choose a geographic one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns {x} and {y} are in the datum {datum}, not in WGS 84. Set CRS to that datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns {x} and {y} are not degrees: line {line} has {east:.10g}, {north:.10g}. Set CRS to their projection, check DECIMAL_MARK, or set ANGLE_FORMAT for packed angles such as 340747.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The columns {x} and {y} do not say which coordinate system they are in. Set CRS: to EPSG:4326 if they are longitude and latitude in WGS 84, or else to the survey's projection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The comments “{one}” and “{other}” disagree on the sign of {name}. Delete one, or set POSITIVE_WEST.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The computer ran out of memory. Use fewer threads, or close other programs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The contour interval has no effect, since no contours are asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The contour interval is 0. Give one above zero, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates are in the datum {datum}, not in WGS 84, and their positive longitudes must be west. Set CRS to that datum, and set POSITIVE_WEST.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like degrees, but the CRS is projected. If they are, set CRS to EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates of {path} are not evenly spaced. Interpolate it to a regular grid first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates were not found among the columns. Set X_COLUMN and Y_COLUMN to two of these: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates were read as decimal degrees, but their decimals all look like minutes and seconds. If 31.4230 means 31°42′30″, set ANGLE_FORMAT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The correction is in mGal, and is added to the simple Bouguer anomaly. It is the attraction of a flat plate up to the point's height, less that of the real ground, so hills and valleys both make it positive. On the sphere the plate becomes a cap or a shell, and distant hills can make the correction negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The crust's thickness or the compensation depth is {depth:g} m. Give it in metres, not kilometres: about 30000 for Airy's crust, or 100000 for Pratt's depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum of {path} could not be related to the DEM's, so it may lie {shift:g} m or more out of place. Install the datum's grid in QGIS, or assign both layers a CRS with a known datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The datum shift from {source} to {target} is good to only {accuracy:g} m, since the grid {grids} is missing. Install it in the project's properties, under Transformations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The decimal mark is “{mark}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The degree is {degree}. Give a whole number from 0 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The delimiter, decimal mark, encoding, header and coordinate columns are found from the file. Angles may be decimal, or degrees, minutes and seconds with N, S, E or W. Where the file can be read in two ways, the import stops and names the line and the setting that decides it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The density contrast is {contrast:g}. Give it in kg/m³, such as 400; it cannot be zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The density is {density:g}. Give a positive value in kg/m³, such as 2670.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The density of lakes has no effect, since no water levels are given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The density that the data suggest</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depth below sea level at which all columns weigh the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The depth of the Moho under ground at sea level. Values from 25,000 to 32,000 are usual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dial reading {dial:g} lies outside the table, which runs from {low:g} to {high:g}. Correct the reading, or give this meter's whole table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dial table needs two or more rows, with rising counter readings and a value for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The direct sum of {prisms:.2g} prisms would take about {days:,.1f} days. Use the automatic method, which matches it to the tolerance, or ask for fewer points or a smaller radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The distance at which their correlation has fallen to 5 %. 0 makes every cell's error independent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drift of these loops is not determined: {loops}. Stations that depend on it, and have no gravity: {names}. Join each to a loop that returns to a station, or lower the drift's degree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The drift's degree must lie between 0 and {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The effect of masses is summed by the automatic method, or directly with tesseroids. Choose one of those.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ellipsoidal height less the geoid's, in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ellipsoidal height, in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The encoding “{encoding}” is unknown. Set ENCODING to a name such as utf-8, cp1250, cp1251, gbk or shift_jis, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The error of a known terrain correction is unknown, so tc_sd is empty and cba_sd lacks it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The error of the station heights has no effect, since they stand on the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The extent has no area. Draw it again, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The extent lies off the DEM, which spans x {west:.8g} to {east:.8g} and y {south:.8g} to {north:.8g}. Check the extent and its CRS, or leave it empty for the whole DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The farthest pair steeper than 45° is {steep:,.1f} m apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fast path runs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The fast path runs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field name {wanted} is taken or too long, so the new field is {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field with absolute gravity, about 980,000 mGal, already corrected for tides and drift.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field with each point's height. Empty: the points' Z.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field with each station's height. Empty: the points' Z, or else the DEM's height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field {name} holds no numbers. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field {name} is chosen twice. Each compartment needs its own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field {name} is mapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field {name} was read as heights above sea level. If they are ellipsoidal, give a geoid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field {name} was read as metres. If it is in feet, set the unit of the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file ends before line {line}. Correct HEADER_LINE, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file gives its own time zone, so the offset from UTC is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is a text table, so SHEET is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is a workbook, so ENCODING and DELIMITER are not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file is not UTF-8, so it was read as Western European (cp1252): line {line} has “{text}”. If those letters are wrong, set ENCODING, for example to cp1250 or cp1251. Numbers are not affected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file names no time zone, so its times are taken as UTC. If they are local, give the offset from UTC: each hour moves a computed tide by up to 0.05 mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file says that it is {encoding}, so ENCODING is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file says “{text}”, but the values of {name} were placed east or north. If they are west, set POSITIVE_WEST. If they are south, add (S) to the column's name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file says “{text}”, so the signs of {name} were changed: its positive values lie west or south. If that is wrong, delete that comment.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file starts with the outer nodes and their spacing. Its rows then run from north to south.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first three give a regional field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The floor of the masses or the survey's height is {level:g} m, which is no height on the Earth. Give it in metres above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The format of {path} cannot tell a missing value from zero, or would garble the fields. Save the result as a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The free-air anomaly is typically {anomaly:,.0f} mGal, so gravity does not fit the stations' places. Check their CRS, the unit of their heights, and the shift of gravity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The free-air gradient has no effect: only the linear free-air correction uses it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The free-air gradient is {gradient:g}. Give it as a positive value in mGal per metre, such as 0.3086.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geodetic latitude on WGS 84</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The geoid {path} covers none of the stations. Use one that does, and check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid does not say how it was made. Its density and geometry must match this run's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid leaves out the ground within {radius} m of each node, but this run's inner radius is {ours:g} m. Give the same for both, and the correction of any inner zones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid reaches {theirs} m, but the Bouguer cap reaches {ours:g} m. Give the same radius for both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid was made for a density of {theirs} kg/m³, but this run uses {ours:g}. Its values were used as they are. Give the same density for both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid's geometry is {theirs}, but this run's is {ours}, so the complete anomaly is wrong. Choose the same shape of the Earth for both.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grids in {path} ({names}) are not tiles of one grid: they overlap, or differ in CRS or cells. Unpack it and choose one. Tiles of other kinds can be given as further DEMs (OUTER_DEMS).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground under the aircraft is unknown. Give a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ground within {radius:g} m of each station is left out, so cba is not complete. On a slope of 20° it lacks {cost:.2f} mGal. Give the correction of the inner zones, or set the inner radius to 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height above sea level, in metres</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height is</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height is {height:g} m. Give an altitude, or a clearance of zero or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height is {height:g} m. Give it in metres, up to that of a satellite.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The height of lakes and seas, with nodata where it is dry. Within its extent, it alone says what is wet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights in {name} are ellipsoidal. Tell Bouguer anomaly so.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights must be a two-dimensional array of numbers, with at least one cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights of {name} look like feet. Set their unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The heights of {path} are in units of {factor:.7g} m, as the file says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inner radius ({inner:g} m) must be at least zero and less than the radius ({radius:g} m). Lower the inner radius or raise the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inner zones are only a part of the terrain correction. Give a DEM for the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The inner zones would count twice, since the rest of the correction starts at the station. Set the inner radius to where they end, such as 53.3 for Hammer's zone C.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The instrument height is over {most:g} m at these stations: {names}. Give it in metres above the mark, or set the gradient to 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The instrument height reaches {height:g} m. Check that it is in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last term still reaches {last:.2g} mGal, so the series may not have converged. Set the number of terms to 0 to get its limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last two dimensions of the variable in {path} are not x and y. Save it with those last, or as a variable that has no others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The latitude is {latitude:g}. Give it in degrees, from −90 to 90.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer lacks the fields {names}. Make it with Import gravimeter readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter O was taken for west, as in French and Portuguese. If it is east, write E instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The letter {letter} was read as {side}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The linear one is off by about 0.3 mGal at 2,000 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines do not fit the columns in {name}, so that file is not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lines of {path} do not fit the columns in {name}. Correct one of the files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The log gives the sampling error that is left. Four times as many samples halve it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longitude -99 was taken as true, since other stations lie near it. If it means no value, empty it on these lines: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The longitudes are positive, but the datum {datum} is North American, so they were taken as west. Set POSITIVE_WEST to confirm it. If they are east, correct the datum in the file or in CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loop {loop} may have a tare of {step:+.3f} mGal between {after} and {before}. To allow for it, give the later readings a loop of their own.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The loops have {count:,} unknowns, and the limit is {most:,}. Use longer loops or a lower degree of drift, or adjust the survey in parts.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The low pass needs a wavelength above zero, in metres. Shorter waves are damped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map has no values. Check its band and its nodata value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map less the regional field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map may be in any CRS, and may have blanks. They stay blank in the results.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map runs from {low:.4g} to {high:.4g}, and crosses no contour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map runs from {low:.4g} to {high:.4g}, so an interval of {interval:g} gives over {most:,} contours. Give a larger one, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map units of {path} are feet, but it does not say what its heights are in. They were taken as metres. If they are feet, set the DEM's height unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map's CRS is {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map's cells change their size on the ground too much, as a grid in degrees does near a pole. Make the map in a projection, or clip it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The map's outer edges. Stations just beyond them still count. Empty: all the stations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The masses reach down to the DEM's lowest height, {base:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The memory limit is {limit}. Give it in MB, such as 2048.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The meter is on</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The meter's tide agrees with Longman's to {rms:.4f} mGal rms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The meter's tide differs from Longman's by {rms:.3f} mGal rms. {cure}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The meter's tide is computed anew as a check. A misfit shows a wrong clock, time zone or position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The meter's, or else Longman's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most that the automatic method may differ from the direct sum, from 0.0001 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The most that the automatic method may differ from the sum of prisms, from 0.001 to 10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The name of the column {name} says west or south, so the signs were changed for the positions. If that is wrong, rename it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of samples is {count}. Give {fewest} to {most:,}; 64 is usually enough.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of subintervals is {count}. Give an even number from 2 to {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of terms has no effect: only the FFT methods use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of terms is {count}. Give 1 to {most}, or 0 for as many as matter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of threads is negative. Give 0 to use every core.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The observed {names} run against the terrain's gradients, so taking those off adds to them. Check the axes of the observed components, and that the terrain was not removed before.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The option to interpolate over steep nodes (FILL_STEEP) would replace their values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output will take up to about {size:,.1f} MB.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The output {path} is also an input. Choose another name for the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points have no Z. Choose the field with their heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The points of {path} are scattered or unevenly spaced, so they are not a grid. Interpolate them to a raster first. If they are a grid, name its columns in a first line, such as “x y z”, and write its coordinates with more decimals, in the CRS in which it was made.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The position of {path} was taken from its coordinate variables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The positions cannot be read as longitude and latitude. Import the table as stations, and give that layer's file as the sites. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The project's transformation from {source} to {target} failed for {count:,} stations, so another was used. Install its grid, or choose one that covers the survey in the project's properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radius has no effect, since the whole Earth was asked for.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radius is {radius:g}. Give a positive distance in metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The radius of {radius:g} m is less than one cell of the DEM ({cell:.3g} m), so almost no ground counts. The radius is in metres, not kilometres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The range has no effect, since no error is given for the DEM's heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The range of the errors is {range:g}. Give a distance in metres, such as 100, or 0 for uncorrelated errors.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster must be in longitude and latitude. It is not resampled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster of standard deviations holds {value:g}, but they lie between 0 and {most:g} m. If that value marks gaps, set it as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The readings do not determine the loops. Lower the drift's degree, or weigh them alike.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The readings of these stations lie over {distance:g} m apart: {names}. If they are different places, give each its own name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference surface does not cover the DEM: it has no height for {count:,} cells within the radius. Use a larger reference or fill its gaps, or clip the DEM or lower the radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The reference surface has no effect: only residual terrain and a layer use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The remaining terms were summed by series acceleration.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report could not be written ({reason}). Check that the disk has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report lists the settings, formulas and statistics, the stations to look at, and the density that the data suggest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The residual keeps sources down to about half this depth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result adds tc (mGal), dem_height and h_diff (station less DEM, in metres), coverage (the share of the circle that has ground, 0 to 1) and note. A station that cannot be computed keeps its row, with the reason in its note.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result adds tc_inner, in mGal. Give it to Bouguer anomaly as the inner zones' correction, together with the inner radius that the log names.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result adds the terms normal, free_air, atmosphere, bouguer and tc, and the anomalies, all in mGal: faa = gravity − normal + free_air + atmosphere, sba = faa − bouguer, and cba = sba + tc. A station with a missing value keeps its row, with the reason in its note.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result could not be written ({reason}). Check that the disk has room, and that the format suits this grid; .tif always does.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result has gravity and gravity_sd in mGal, and goes straight into Bouguer anomaly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result of Import gravimeter readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The results are always in mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The ring from {inner:g} to {outer:g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The samples and the seed have no effect: only the simulation uses them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sampling error left in the bias is about {error:.2g} mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scale factor and the pause between loops must be above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sea floor or a lake's</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The second surface of a layer or a residual terrain, as heights in any CRS. For a residual terrain it may be left empty, and is then the ground's running mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seed is negative. Give any whole number from 0 up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The sensor above the mark. The station's height is the mark's, and gravity is that at the sensor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The separating radius is {radius:,.1f} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The separating radius is {radius:g}. Give a distance in metres, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The separating radius, inner rule and terms have no effect: only the hybrid method uses them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The series converged within {terms} terms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The series diverges with a separating radius of {radius:,.0f} m, since cells {steep:,.0f} m apart are steeper than 45°. Use at least the ESR, which is {esr:,.0f} m here, or leave the radius empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The series needs every pair of cells to be at most 45° steep. Goyal et al. (2020) give three safe radii, all in metres. HSR is the DEM's height range. ESR is the largest height difference between a node and any cell within HSR of it. OSR is the largest height range inside any such circle. STEEP_RADIUS is the greatest distance at which any pair is in fact steeper than 45°.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The side of the square over which the ground is averaged, if no reference surface is given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The simulation adds correlated Gaussian errors to the DEM, sample by sample. The band sd is the standard deviation of the correction, and bias is how much too large it is on average, both in mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The site {name} is listed with two positions or heights. The first is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The slower numpy path runs, since GRAVTERRAIN_ACCELERATE is 0. Unset it for the fast path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smooth surface runs through the centres of the 17 × 17 nearest cells. On a slope, flat tops make the result depend on where in its cell a station falls.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The soundings differ from the DEM's floor by {gap:,.0f} m at the median, which is {cost:,.1f} mGal. The complete anomaly follows the DEM. Check the unit of the depths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spherical cap 2πGρ ∬ q² (r − q cos ψ) sin ψ / ℓ³ dq dψ, for q from R to r = R + H and Rψ up to {radius:g} m, where ℓ is the distance from the station. Below sea level, the whole shell's negative attraction is added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations are about {spacing:,g} m apart. The map has {columns:,} × {rows:,} cells of {cell:,g} m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations are spread over too much of the Earth for one map. Check for misplaced ones, such as those at 0, 0. Then select a region, or choose the map's CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations cannot be read from {path}. Choose a point layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations could not be written ({reason}). Check that the disk has room, or choose another format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no CRS, so their place is unknown. Assign one in the layer's properties.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no field {name}. Choose one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no heights, and there is no DEM to give any. Choose the height field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no heights, so the DEM's are used. Each metre of error in them moves the anomaly by about 0.2 mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no heights, so they are placed by the water's surface, or sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations have no values in iso, cba or sba. Choose the field to map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations lie along one line, so they say nothing of the field across it. The map holds only on that line. Plot a profile instead, or add stations to its sides.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations lie outside the area of the map's CRS. Choose another CRS, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations lie outside the area of {crs}, but would lie inside if their longitudes were west. If they are, set POSITIVE_WEST.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations lie outside the area of {crs}, but would lie inside with the coordinates swapped. Set X_COLUMN to the eastings and Y_COLUMN to the northings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations lie outside the area of {crs}. Check CRS and the units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations seem to be airborne, but were taken as on the ground. Their simple anomalies are off by about {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to an aircraft.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations were deleted or became unreadable during the run. Run it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations were edited during the run: {count:,} were read, and {written:,} are written. Of those, {changed:,} are new or changed, and have no result. Run it again to compute them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations' CRS gives them no latitude. Assign the layer its true CRS on the Earth.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations' CRS is in degrees, but their coordinates are not. Assign the layer its true CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations' fields were changed during the run. Run it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations' heights are ellipsoidal, but the DEM's are above sea level. Give a geoid to relate them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stations' latitudes are beyond 90°, so longitude and latitude are swapped. Import them again with X as the longitude, or use the tool Swap X and Y coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface has not settled: its last step still moved it by {change:.2g}. Use more tension or larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The surface is a spline in tension (Smith and Wessel 1990), as in GMT's surface. It is left blank far from the stations. The cell size, the extent and the blanking follow from the stations' spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has column names on line {line}, but no stations below them. Export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no column names. If it has, set HEADER_LINE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no column {name}. Set X_COLUMN and Y_COLUMN to two of those on line {line}: {names}. If the names are on another line, set HEADER_LINE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no stations. Export it again, or check X_COLUMN and Y_COLUMN.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table is too large: the limits are {rows:,} lines, {columns:,} columns and {cells:,} cells. Split the file, or leave out columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table says that {name} is in “{unit}”, but it was read in the unit of the CRS. Convert the column, or choose a CRS in that unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table speaks of degrees and minutes, but does not show how {value:.10g} in the column {name} is meant. Set ANGLE_FORMAT.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tension is {value:g}. Give a number from 0 to 1; 0.25 is usual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain correction can come from only one source, but these are set: {names}. Clear all but one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain correction comes from the DEM, or under the advanced parameters from a field or a grid. Without any, there is no complete anomaly. The shape of the Earth sets the Bouguer term too: a plate, a spherical cap out to the radius, or a shell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The terrain corrections are {median:,.1f} mGal at the median, which is unlikely at these stations. Check that they are corrections to be added, in mGal, and not heights or anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tesseroid is exact. The others are the approximations compared by De Gaetani et al. (2021).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tide needs a position, and these stations have none: {names}. Import the readings with a table of sites, or take the tide as recorded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tile {path} is damaged, so it is computed again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tiles are expected to take {time} (h:min:s) in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tiles of {path} are in different units ({tags}). Convert them to one, and build the mosaic again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The times are taken as UTC, which the meter's tide confirms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance could not be confirmed: points differ by up to {difference:.2g} {unit}. Use the direct sum for the points that matter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance has no effect: only the automatic method uses it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance is {tolerance:g} E. Give a value from 0.001 to 10.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tolerance is {tolerance:g} mGal. Give a value from 0.0001 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit of {name} is “{unit}”, so the signs were changed for the positions. If that is wrong, correct the unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The unit of {path} is “{tag}”, which is not a known length. Its values were taken as metres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The values at those nodes were replaced by interpolation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The values do not stand in columns under their names. Line them up, set HEADER_LINE to the line with the names, or choose another DELIMITER.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variable {name} does not say which way it counts, so it was read as heights. If it holds positive depths, give it the attribute positive="down".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The vertical derivative is positive over dense bodies. The horizontal gradient peaks over their edges, and the tilt angle passes through zero there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The water depth has no effect: only a ship and a meter on the floor use it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The water's depth is unknown. Choose its field, or give a DEM with the floor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The whole Earth was asked for, but the DEMs span only {share:.1f} % of it. Add a global DEM to the outer DEMs, or choose the spherical geometry with a radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The width of the running mean is {width:g}. Give a distance in metres, such as 100000.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The window must be two slices without a step that hold at least one cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The work folder {path} cannot be written ({reason}). Make room or choose another. The same job resumes from any tiles that are finished.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The workbook has no sheet {name}. Set SHEET to one of: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The workbook {path} cannot be read whole ({reason}). Copy it again, or open it and save the sheet as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worker process ended before it had finished ({reason}). It may have run out of memory: try fewer threads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The worker {address} cannot read {path}, or finds another raster there. Every worker needs the same files at the same paths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no stations to export. Check the layer, and any selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no DEM or known terrain correction, so tc and cba are empty. The layer shows sba.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no active reading with a station, a time and a value. Check the table of readings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is nothing to install.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These columns are in feet, and were kept so: {names}. Set the unit of the heights when you use them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines are labelled like totals, but stand among the stations and were kept: {lines}. Delete any that is not a station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines are no whole readings, and are skipped: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines have a no-data value for a position, such as {x:.10g}, {y:.10g}, and are kept without a point: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines have fewer or more cells than the header, so values may be missing or in the wrong column: {lines}. Give each line a cell for every column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines lack a coordinate, and are kept without a point: {lines}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These lines lie far from the other stations, but would lie among them with the coordinates swapped: {lines}. They were placed as written. Check them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These must be numbers, as many of each: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These rows lack a station, a time or a reading, and are not used: {rows}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations are named like bases, but are not held fixed: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations do not show a rock density. Try a small area with many stations and much relief.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations have the heights that the meter recorded: {names}. Each metre of error moves an anomaly by about 0.2 mGal, so give surveyed heights in a table of sites.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These stations take their tide from the survey's middle: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These zones have no fields, and are taken as level: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These zones reach {radius:g} m. Use that as the inner radius with a DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This filter is tiny against cells of {cell:,.4g} m, and changes almost nothing. Its height or wavelength is in metres, not kilometres.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This filter reaches far against the map's width of {width:,.0f} m, so the result depends on the field beyond the map, which is not known. Use a wider map, or a polynomial.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This format cannot hold these field names, and has changed them: {names}. A GeoPackage keeps them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This format holds only plain ASCII, so accents and other letters were replaced in: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This job needs about {needed:,.0f} MB on the disk of {folder}, which has {free:,.0f} MB free. Make room, or choose another disk or a smaller extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This job needs about {needed:,.0f} MB, which is more than the memory limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This map needs about {needed:,.0f} MB, and the memory limit is {limit:,} MB. Raise the limit, or use a map with larger cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This platform needs the water where it really is. Set “Heights below zero” to “Lie under sea water”, or give water levels for a lake.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run used {density:g} kg/m³. Nettleton's density leaves {name} uncorrelated with height; Parasnis's is the least-squares slope of the free-air anomaly against the topography's attraction. The errors come from leaving out each part of the area in turn. Both methods assume that the geology does not follow the topography. Over tens of kilometres isostasy does, and lowers them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run uses numpy alone. The tool Check set-up can make it several times faster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Threads</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tiles: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tilt angle</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Time (UTC)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Titles, units, comments and totals are skipped and listed in the log. A station without a position, or with text where a number belongs, keeps its row, with the reason in a field called note.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance (E)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tolerance (mGal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topography</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topography and its compensation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Topography is the rock above sea level, with any water and ice. Its compensation has the same mass.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trapezoid rule</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangle rule (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangles, the rules and the FFT methods take one DEM of one density on a plane, without water or ice. Use the automatic method, or rectangular prisms.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangular prisms, cut NW–SE (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Triangular prisms, cut SW–NE (slow)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Trying a small correction. The first time, this compiles for some seconds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Turns observed gravity into free-air, simple and complete Bouguer anomalies.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two bands in metres: the height range within HSR of each cell, and its steep radius.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two published methods can be run by name, under the advanced parameters. The hybrid method sums cells out to a separating radius and a binomial series by FFT beyond; it gives the same answer, more slowly. The linear FFT keeps the series' first term alone, which is too large on steep ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>US survey feet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the DEM's heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the estimated heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Unit of the station heights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upward continuation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upward continuation needs a height of zero or more, in metres. About twice the depth of the sources that the residual should keep is a good start.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Upward continuation, the low pass and the polynomial each give a regional field. The residual is the map less that, and shows the shallow sources.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the density of your Bouguer correction. The convention is 2670, which is 2.67 g/cm³.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Using {workers} Dask workers with {threads} threads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usually .xyz for Geosoft, and .dat for the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Usually coarser and larger, in any CRS. At each place the finest with data is used, the main DEM first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value that means no data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Value to map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values of {name} that are NULL, since they were {null}: {count:,}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical bar</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical derivative</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical gradient (mGal/m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Visits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Voids in the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Warnings</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water density (kg/m³)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Water levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wavelength of the low pass (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Waves of this length are halved. Longer ones go to the regional field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Weights</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What stands between the columns of a text table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What the other program reads.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What to do with cells that have no height. Sea level suits a DEM whose sea is nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What x, y and z are in your data, with true north. The survey's report says which.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where station and DEM disagree</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where the ground is bent to the stations, tc_bend is what that added, against moving them to it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Where they meet, {first} lies {median:+,.0f} m from {second} at the median. The step at their seam acts as terrain, and adds about {cost:.2g} mGal beside it. Check that they have the same height unit and datum.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole Earth (needs a global DEM)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Whole numbers. Empty: the rows are counted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the masses that were chosen, these have no effect: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the package numba, the calculations are several times faster. Interpolating voids needs scipy, which some builds of QGIS lack. The install goes into a folder of your QGIS profile that only the calculations see, so QGIS and its other plugins stay as they are. Delete that folder to undo it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With the shift of {shift:g} mGal, gravity is no longer absolute. The shift is in mGal, and is only for a change of datum, or for the base station of a relative survey.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With {samples} samples, the sampling error left in the standard deviation is about {share:.1f} %.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a DEM, these have no effect: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without a value of {name}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without scipy, voids and steep nodes cannot be interpolated, and the FFT methods are slower. Run this again with the install ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Work folder, to resume from</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes one band of a raster as a GRAVSOFT grid, with 9999 where it has no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Writes stations as a GRAVSOFT point list, as Geosoft XYZ, or as ASEG-GDF2.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X_COLUMN and Y_COLUMN are the same column. Choose two different ones.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Year, month, day</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone {name} has {needed} compartments, but {count} were given. Give a height for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Zone {name}: {count} fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a compartment has no height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>a placeholder such as -99 or -9999 was taken as missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>above the DEM's water, so the ground was not bent to it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>added or changed during the run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>at a shore: sensitive to where the DEM puts it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>disagrees with its neighbours: check its gravity, height and position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>en</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>g_ee, g_nn, g_uu, g_en, g_eu and g_nu are second derivatives of the potential along true east, true north and up, in eötvös; g_uu is positive over a hill. curv is the differential curvature and hgrad the horizontal gradient. curv_az and hgrad_az are their directions, in degrees clockwise from true north. The masses are dry rock, unless you add the sea, lakes or ice under the advanced parameters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>g_z is the terrain's attraction in mGal, positive down. A point inside the terrain gets NULL and a note.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,bouguer,anomaly,isostatic,free-air,reduction,stations,density,nettleton,parasnis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,export,write,gravsoft,geosoft,xyz,aseg,gdf2,archive</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,export,write,gravsoft,grid,geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,gradient,gradiometry,tensor,airborne,terrain,ftg,agg</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,gradient,gradiometry,tensor,airborne,terrain,ftg,agg,flight lines</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,gravimeter,readings,drift,tide,loop,network,adjustment,least squares,base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,gravimeter,readings,import,scintrex,cg-5,cg-6,burris,lacoste,dial,tide</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,install,numba,speed,fast,versions,diagnose</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,isostasy,airy,pratt,residual terrain,rtm,geoid,potential,deflection,layer,moho</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,isostasy,residual terrain,rtm,geoid,potential,deflection,layer,stations,points</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,map,filter,regional,residual,upward continuation,derivative,gradient,tilt,trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,map,grid,interpolate,spline,tension,minimum curvature,contours</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,stations,import,csv,xlsx,excel,text,table,points,survey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,terrain,correction,error,uncertainty,accuracy,simulation,monte carlo</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,terrain,correction,hammer,inner zones,compartments,stations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,terrain,fft,hybrid,convergence,slope,relief</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,terrain,topographic,correction,bouguer,dem,prism</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>gravity,terrain,topographic,correction,bouguer,stations,points,survey</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>ground bent by over half a cell: check position and height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>inside the terrain, as the DEM's cells shape it</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its loop may have a tare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>its loop's drift is not determined</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>may be a total, not a station</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>moved by over half a cell: check position and height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>next to a gap in the correction grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>next to a pole: cells are flat and not bent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>next to ground from a coarser DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no active reading leads to a base</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no position: a no-data value instead</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no position: latitude and longitude seem swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no position: out of range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no single valid position</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no terrain correction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no valid absolute gravity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no valid height</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no water depth, or no ground under the meter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not installed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numba failed ({reason}), so this run uses numpy: the same results, more slowly. If that happens again, run the tool Check set-up.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numba failed on a Dask worker ({reason}), so that one uses numpy: the same results, more slowly. Install a numba there that works.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>numba is installed but does not work ({reason}). Run this again with the install ticked.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>on the step between two cells, where gradients are infinite</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outlier</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside the geoid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>over a void in the DEM</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>pip could not install {names} ({reason}). Check the connection, and the proxy in QGIS's options, under Network. If no version suits this Python, name one of your own in the Processing options, under Providers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>readings lie far apart</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>scipy cannot be installed for this Python ({reason}), so voids and steep nodes cannot be interpolated. For that, name a Python of your own that has GDAL and scipy in the Processing options, under Providers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>switched off</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the coordinates may be swapped</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>too close to the ground for this method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>too few or too many cells: check that the values are in their columns</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>x, y and the values differ in length. Give one of each for every station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{address} cannot load gravterrain {version} ({reason}). Install it, with GDAL, on the scheduler and on every worker.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{address} has gravterrain {theirs}, but this is {ours}. Install the same version on the scheduler and on every worker, and restart them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} meters lie over {limit:g} m from the DEM's floor, which adds up to {cost:,.1f} mGal to their corrections. To avoid that, set “Where station and DEM disagree” to move the station.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} points lie within two cells of the ground, where this method's mass lines can be off by hundreds of eötvös. The automatic method is right at any height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} readings in {loops:,} loops. One reading's standard deviation is {sigma:.4f} mGal.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} ships lie far under the water's surface, so their anomalies are wrong. If a negative height is the sea floor's, set “The meter is on” to land or a ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} stations have no instrument height, and were taken as on their marks. Each metre is about 0.3 mGal of the anomaly. Fill the field, or give an instrument height for them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} stations lie under water, down to {depth:,.0f} m, but were taken as on the ground. Their anomalies can be off by {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM): to the floor, or to land or a ship if negative heights mark ships, as in NOAA's files.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} stations need more than the memory limit of {limit:,} MB. Raise it, or grid fewer at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count:,} stations seem to be afloat, but were taken as on the ground. Their simple anomalies are off by up to {cost:,.0f} mGal. Set the advanced parameter “The meter is on” (PLATFORM) to a ship.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{file}: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{folder} cannot be written ({reason}). Wait for other runs to end, and check that the disk has room.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} describes the columns, so DELIMITER and HEADER_LINE are not used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not say what its heights are in, and no other DEM shows it. They were taken in units of {unit:.7g} m. If that is wrong, tag the file with its unit: gdal_edit -units ft, or m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not say what its heights are in. They were taken in units of {unit:.7g} m, in which they meet those of {other}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} does not touch the area within the radius, so it is not used. If it should, check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has no water over ground down to {depth:,.0f} m below sea level, so that ground is dry although the sea was asked for. If it is sea, up to {cost:,.1f} mGal of water is missing over it. Give the sea the level 0 in that raster, or clip the raster to the lakes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} has pits or spikes, which were kept (cells: {count:,}). The worst, at {place}, lies {step:+,.0f} m from the ground around it, so a result there may be off by {cost:,.0f} mGal. If they are false, set them to nodata and interpolate the voids.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds a density of {value:g}, which is not rock in kg/m³. If it is in g/cm³, multiply it by 1000; if the value marks gaps, set it as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds the value {value:g}, which was taken as void in some places, but as ground where heights nearby are alike. If it always marks a void, set it as nodata and run again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds the value {values}, which is not tagged as nodata. It lies far off the values around it, so it was taken as void (cells in the part that was read: {count:,}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds the value {values}, which is not tagged as nodata. It lies far off the values around it, so it was taken as void (cells in the part that was read: {count:,}). If it is real ground, tick the advanced parameter “Keep what looks like fill as ground”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds zero over the sea, and no further DEM has its floor, so that sea has no depth. On a steep coast this leaves out several mGal. Add a DEM with the sea floor to the further DEMs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds zero over the sea, and those zeros are taken as level land. They hide the sea floor of a further DEM and end in a false cliff above it, which can cost many mGal. To use that floor, set the advanced parameter “Heights below zero” to “Lie under sea water”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} holds zero over the sea, so about {count:,} cells took their floor from a further DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is a web or virtual layer, not a file of values. Download the data, or export the layer as raw data to a GeoTIFF, and use that file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is exactly {value:g} in {count:,} rows (first: {row}), far from the other stations' values. It was kept. If it stands for a missing value, empty those cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is exactly {value:g} in {count:,} rows (first: {row}). It was kept, since other stations have such values. If it stands for a missing value, empty those cells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is level at {value:g} around {place}, beside a wall of over {step:,.0f} m, which adds over {cost:,.0f} mGal next to it. It was kept as ground. If it is fill, set that value as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is not a CRS that QGIS knows. Choose another, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is {value:g} in {count:,} rows (first: {row}). It was taken as a missing value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must have the shape of the heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} needs one value, or one for each reading.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} was left out. {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name}: “{text}” is not a number</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{outer}, plus the field for the inner zones</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be read ({reason}). Close any program that has it open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be read: it is truncated or damaged, or a file that it refers to is missing. Copy or download it again. ({reason})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} cannot be written ({reason}). Choose a folder that you can write to, and close any program or layer that has the file open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} could not be read and copied to the temporary folder ({reason}). Check that you may read it, and that there is room in {folder}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} could not be replaced ({reason}). The result is kept in {folder} until the next run for this output. Close any program or layer that has the file open, and move the result there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} defines {count} kinds of data record, and exactly one is needed. Correct its DEFN lines, or move it away to read the data file as a plain table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} describes no text records. Add an ASCII_data section, or move the file away to read the data file as a plain table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} does not name its columns, so longitude was taken to come before latitude. If it is the other way round, name the columns in a first line, such as “lat lon z”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} gives gravity for no base. Fill it in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has a CRS of its own, {own}, so DEM_CRS ({given}) is not used for it. If its own is wrong, assign the right one in the layer's properties, or in its .prj file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has a password, or is packed in a way that this plugin cannot unpack. Unpack it yourself. ({reason})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has more than the limit of {limit:,} points for a grid in text. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no CRS of its own, and was read in {crs}, as DEM_CRS says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no CRS, so its distances are unknown. For a DEM, set “CRS of a DEM that has none” (DEM_CRS). Assign one to any other raster in the layer's properties, with the tool Assign projection, or, for a text or Geosoft grid, in a .prj file of the same name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no CRS. It was read as longitude and latitude on WGS 84.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no band {band}; its last is {count}. Choose another band or sublayer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no position or cell size, and no CRS can give it one. Georeference it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no value at any station, so it is not used. Check its CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no value at any station. Check the CRS of both layers, and that longitude and latitude are not swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has several columns of values ({names}), and their names do not show which one to use. Call that one “{name}” and no other like it, or delete the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has several columns of values without names, and column {column} was used. If that is wrong, name the columns in a first line, and call the right one “{name}”.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has several variables ({names}), and their names do not show which one to use. Add that one to the project and choose its layer, or give it as {example}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has two values for the node at {x:.10g}, {y:.10g}: {one:g} and {other:g}. Keep one line for each node, and write the coordinates with enough decimals to tell the nodes apart.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has {rows:,} by {columns:,} nodes, and the limit for this format is {limit:,} in all. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds depths, as the file says. They were turned into heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds more than the limit of {limit:,} GB or {files:,} files. Unpack it yourself, and give the tiles that you need, or a VRT of them.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds “{content}”, not terrain corrections in mGal. Choose another grid, or give a DEM as the DEM.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a Geosoft grid of colours, or of an unknown type. Export its values from Oasis montaj as a grid of floating-point numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a Geosoft grid that is compressed in a way that this plugin cannot unpack. Save it from Oasis montaj without compression, or export it as a GeoTIFF.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a colour image, not a grid of values. Use the elevation file that it was drawn from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a netCDF file without a grid. If it holds points, interpolate them to a raster first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a workbook under another name. Rename it to end in .xlsx.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is empty. Export the table again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB for a description of columns. If it is something else, move it away from the data file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB for a grid in text. Export it as a GeoTIFF, or cut it to the area that you need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is larger than the limit of {limit:,} MB. Split the file, or leave out columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is neither a text table nor an xlsx workbook. Unpack it if it is compressed, or save it as CSV or xlsx, without a password.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a file on disk. Choose an ordinary file, or a temporary one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is not a file. Choose a text table or an xlsx workbook.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is stored with x before y, and was read accordingly.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} must hold one table with columns called {names}. Rename them, or save that sheet alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} only describes the columns. Keep the data file beside it, under the same name, and set INPUT to the data file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} reaches {value:,.0f} m at the stations, so it is not a geoid. Choose a raster of geoid heights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} says that its axes are longitude and latitude, but it was given a projected CRS. Give it a CRS in degrees, or none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} seems to hold heights above the ellipsoid, but they are taken as above sea level. The two differ by up to 100 m. That misplaces the sea, and adds up to 0.1 mGal a metre at stations whose heights are above sea level. Subtract a geoid from the DEM first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} starts like a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, but does not have that many values. Check that the file is whole and holds one grid, and that its label is south, north, west, east, dlat and dlon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} starts like a GRAVSOFT grid, but holds {text}, which is not a number. Correct it, or write 9999 for an unknown value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} unpacks to more than the limit of {limit:,} MB. Save the sheet as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} was read as a GRAVSOFT grid of {rows:,} rows and {columns:,} columns, with 9999 as unknown.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} was read as a Geosoft grid of {rows:,} rows and {columns:,} columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} was read as a text grid of {rows:,} rows and {columns:,} columns, with {voids:,} voids. Its x is column {x}, its y column {y}, and its value column {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} was read as an ICGEM grid of {rows:,} rows and {columns:,} columns, with its value in column {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{quantity}: column name</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{total:,} stations, of which {known:,} have a value of {name}. Made by Gravity Terrain {version}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” ({name}) is empty. Choose a raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” ({name}) is {value:g}. Give a finite number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” ({name}) is {value:g}. Give {least:g} or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” has no effect with this filter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” has no effect with this format.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{label}” is {value:g}, which is too large for QGIS, so it is taken as {whole}. Give at most 2,147,483,647.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
