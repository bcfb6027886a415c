format: 1
id: guide-2030
title: {en: "The guide, amended"}
amends: guide
amendments:
  "1": {date: 2030-03-01}
