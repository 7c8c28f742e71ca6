h: 150 mm
cover: 20 mm
concrete: 24 kN/m3
use: gudang
minimum: beam       # 1,4/fy terhadap b·d
edges: 2            # PBI 1971: keempat tepi terjepit
fixity: elastis
lookup: up          # kolom tabel berikutnya, tanpa interpolasi
bars_x: D10-175
bars_y: D10-200
bar: 10 mm
mesh: M8-125
