format: 1
id: guide
vocabulary: 2
title: {en: An office guide}
dated: 2026-01-01
