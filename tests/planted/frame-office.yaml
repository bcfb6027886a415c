sp-14:
  - frame-column-hoop-spacing C2   # 6.8.2: 250 mm against 400 / 2
  - end-hoop-spacing B2            # 6.8.8: 150 mm against 100
  - lapped-bar-diameter B3         # 6.7.12: 25 mm, where 20 mm and over is welded or coupled
  - infill-separated W2            # 6.8.18
sp-31-114:
  - frame-column-hoop-spacing C2   # 7.3.3
  - end-hoop-spacing B2            # 7.3.4
  - lapped-bar-diameter B3         # 7.2.3
  - infill-separated W2            # 7.3.12
ua-seismic:
  - frame-column-hoop-spacing C2   # 4.6, paragraph 12
  - end-hoop-spacing B2            # 4.6, paragraph 11
  - frame-bars-welded B3           # 4.6, paragraph 13: no laps in beams at seismicity 8
  - lapped-bar-diameter B3         # the same: 25 mm against 22
  - infill-separated W2            # 4.6, paragraph 9
sn-8-57:
  - infill-tie-spacing W2          # 77: 90 cm against 70
