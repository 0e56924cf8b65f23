# What lies around a lodging.
concepts:
  near_sight: {is: [sight, near], composed: [[near, sight]], words: [観光地の近く]}
  near_sea: {is: [sight, sea, near], composed: [[near, sea]], words: [海の近く, 海沿い, 海辺, 海岸沿い, シーサイド, 海ぞい, 臨海]}
  near_beach: {is: [sight, near_sea, beach], composed: [[near, beach]], words: [ビーチの近く, ビーチサイド, ビーチフロント]}
  near_lake: {is: [sight, lake, near], composed: [[near, lake]], words: [湖畔, 湖沿い, レイクサイド]}
  near_river: {is: [nature, river, near], composed: [[near, river]], words: [川沿い, 川辺, 河畔, リバーサイド, 渓流沿い]}
  near_ski_resort: {is: [sight, near_sight, ski_resort], composed: [[near, ski_resort]], words: [スキー場の近く, ゲレンデ直結, ゲレンデサイド]}
  near_theme_park: {is: [sight, near_sight, theme_park], composed: [[near, theme_park]], words: [テーマパークの近く]}
  near_convenience_store: {is: [shop, convenience_store, near], composed: [[near, convenience_store]], words: [コンビニの近く]}
  near_shopping_area: {is: [shopping_area, near], composed: [[near, shopping_area]], words: [繁華街の近く]}
  convenience_store: {is: shop, words: [コンビニ, コンビニエンスストア, セブンイレブン, ローソン, ファミリーマート, ファミマ]}
  supermarket: {is: shop, words: [スーパー, スーパーマーケット, 食料品店]}
  eatery: {is: shop, words: [飲食店, 料理店, 料理屋, ご飯屋, ごはん屋, 食べ物屋, 名店, 定食屋]}
  izakaya: {is: eatery, words: [居酒屋, 飲み屋, 呑み屋, 酒場, 小料理屋, パブ]}
  downtown: {is: neighbourhood, words: [市街地, 街中, 街なか, 町中, まちなか, 市街, 街, 都会, 都市部]}
  countryside: {is: neighbourhood, words: [田舎, いなか, 里山, 田園, 農村, 田園地帯, 山里]}
  suburbs: {is: neighbourhood, words: [郊外, 町外れ, 町はずれ, 街外れ]}
  highland: {is: nature, words: [高原, 高地]}
  forest: {is: nature, words: [森, 森林, 林, 木々, 緑]}
