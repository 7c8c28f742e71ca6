h: 150 mm
cover: 20 mm
beam_width: 30 cm
bars: D10-150       # hapus baris ini dan tulis `bar: 10 mm` agar jaraknya dipilihkan
minimum: beam       # 1,4/fy terhadap b·d; `code` memakai minimum pelat menurut SNI
