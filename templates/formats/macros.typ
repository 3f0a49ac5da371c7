#let margins = (x: 18mm, top: 16mm, bottom: 19mm)
#let fonts = ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math")
#let heading-gap = 11pt
#let group-gap = 9pt  // on average

// In mathematics: a sign whose spaces are written out, upright words, a fraction of plain numbers, a result.
#let plain(body) = math.class("normal", body)
#let words(body) = math.upright(body)
#let smaller(body) = text(size: 0.85em, body)
#let inked(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)
#let tall(body) = box(inked(body))
#let strut = box(height: 1em, baseline: 0.25em)
#let boxed(body) = box(stroke: 0.4pt, inset: 0.3em, inked(body))

// Shrinks what is wider than `room`.
#let fit(room, body) = {
  let wide = measure(body).width
  if wide > room { box(text(size: 0.98em * (room / wide), body)) } else { box(body) }
}
#let fit-line(body) = context fit(page.width - 2 * margins.x - 30pt, body)

// A displayed equation: statements, each an array of terms. A line breaks between statements if that is enough.
#let equation(runs-on: false, ..statements) = block(above: 0.5em, below: 0.6em, width: 100%, inset: (left: 1em), layout(size => {
  let indent = 12pt
  let wholes = statements.pos().map(terms => box(terms.map(box).join()))
  let widths = wholes.map(whole => measure(whole).width)
  // Where each statement `runs-on` from the last, they stand on one line with no gaps, or else each on its own.
  if runs-on and widths.sum() < size.width { return par(justify: false, inked(box(strut + wholes.join()))) }
  // A line that is only just too long is closed up, and set a shade smaller if need be, to keep its result on it.
  let gaps = (wholes.len() - 1) * 1em.to-absolute()
  let share = (size.width - 0.5 * gaps - 1pt) / calc.max(widths.sum(), 1pt)
  if widths.sum() + gaps > size.width and share > 0.93 {
    return par(justify: false, text(size: calc.min(1, share) * 1em, inked(box(strut + wholes.join(h(0.5em))))))
  }
  let written = statements.pos().enumerate().map(((at, terms)) => {
    let room = size.width - indent
    if widths.at(at) <= if at == 0 { size.width } else { room } { return box(strut + wholes.at(at)) }
    terms.map(term => box(strut + fit(room, term))).join(sym.zws)
  })
  par(justify: false, hanging-indent: indent, leading: 0.4em, inked(written.join(if runs-on { linebreak() } else { h(1em, weak: true) + sym.zws })))
}))

// Stays on one page, if one page can hold it. With `leads-on`, so does the start of what follows.
// Only a group that may be `tall` is measured, since that is slow.
#let keep(headed: false, leads-on: false, tall: false, body) = context {
  let deep = page.height - margins.top - margins.bottom
  let is-measured = tall and "groups-fit" not in sys.inputs
  let fill = if is-measured { measure(body, width: page.width - 2 * margins.x).height / deep } else { 0 }
  let above = if headed { heading-gap } else { auto }
  block(width: 100%, breakable: fill > 1, sticky: leads-on, above: above, [#metadata(fill)<group-fill>] + body)
}

// How to set a solution's groups: the size of type, which form of its first group, and which of its last.
// It is set a little smaller if that saves a page, or else a large hole at the foot of one.
// Failing that, one of the `roomy` forms of its first group may share the matter out more evenly.
// `last` is a shorter form of the last group, taken only to save that group a page of its own.
#let best-fit(groups, roomy, last) = {
  let (wide, deep) = (page.width - 2 * margins.x, page.height - margins.top - margins.bottom)
  let start = here().position().y - margins.top
  let measured(share, groups: groups) = groups.map(group => measure(text(size: share * 1em, group), width: wide).height)
  // How full each page is, from 0 to 1.
  let pages(heights) = {
    let used = (start,)
    for tall in heights {
      if used.last() + group-gap + tall > deep { used.push(tall) } else { used.last() += group-gap + tall }
    }
    used.map(tall => tall / deep)
  }
  // Measuring is slow, so smaller sizes are estimated. Headings, and the gaps above them, do not shrink.
  let heights = measured(1)
  let estimated(share) = pages(heights.map(height => height * (0.85 * share + 0.15)))
  let full = pages(heights)
  let shares = (0.96, 0.93, 0.9)
  let share = shares.find(share => estimated(share).len() < full.len())
  // Smaller type also takes fewer lines, which the estimate misses. So a near miss is measured.
  // To be rid of a last page that is nearly empty, the type may be a shade smaller still.
  if share == none and estimated(0.8).len() < full.len() {
    let smallest = if full.last() < 0.3 { (0.9, 0.87) } else { (0.9,) }
    share = smallest.find(share => pages(measured(share)).len() < full.len())
  }
  if share == none and last != none and pages(heights.slice(0, -1)).len() < full.len() {
    let shorter = (..groups.slice(0, -1), last)
    let fitting = (0.96, 0.9, 0.87).find(share => pages(measured(share, groups: shorter)).len() < full.len())
    if fitting != none { return (fitting, 0, 1) }
  }
  let has-hole(fills) = fills.slice(0, -1).any(fill => fill < 0.75)
  if share == none and has-hole(full) {
    share = shares.find(share => not has-hole(estimated(share)) and estimated(share).last() > 0.3)
  }
  if share == none and full.len() > 1 and (full.first() < 0.75 or full.last() < 0.35) {
    let is-evener(group) = {
      let fills = pages((measure(group, width: wide).height, ..heights.slice(1)))
      fills.len() == full.len() and calc.min(..fills) > calc.min(..full) and calc.max(..fills) < 0.99
    }
    let evener = roomy.position(is-evener)
    if evener != none { return (1, evener + 1, 0) }
  }
  (if share == none { 1 } else { share }, 0, 0)
}
// The labels here and in `keep` let the other sheets of a class be set without measuring: see typst_engine.py.
#let fitted(fit: auto, roomy: (), last: none, ..groups) = context {
  let groups = groups.pos()
  let (share, opening, closing) = if fit == auto { best-fit(groups, roomy, last) } else { fit }
  if opening > 0 { groups.first() = roomy.at(opening - 1, default: groups.first()) }
  if closing > 0 and last != none { groups.last() = last }
  text(size: share * 1em, groups.join())
  [#metadata((share, opening, closing))<fit>]
}
// Figures shrink with the type.
#let zoom() = calc.min(1, text.size / 10pt)

#let centred(body) = block(width: 100%, above: 0.7em, below: 0.7em, align(center, body))
#let beside(width, headed: false, picture, working) = context block(
  above: if headed { heading-gap } else { auto },
  grid(columns: (1fr, width * zoom()), column-gutter: 12pt, { set par(justify: false); working }, align(center, picture)),
)

// A figure: SVG lines, and labels placed on them, printed `width` wide.
#let drawing(width, natural-width, natural-height, svg, ..marks) = context {
  let whole = box(width: natural-width, height: natural-height, {
    place(top + left, image(bytes(svg), format: "svg", width: natural-width, height: natural-height))
    marks.pos().join()
  })
  block(breakable: false, scale(zoom() * width / natural-width * 100%, reflow: true, whole))
}
#let mark(x, y, turn, size, colour, body) = {
  // A tall strut puts the baseline at a known depth in a wide line, and a point of no size turns about itself.
  let line = block(width: 1000pt, align(center, box(height: 100pt) + text(size: size, fill: rgb(colour), body)))
  let point = box(width: 0pt, height: 0pt, place(top + left, dx: -500pt, dy: -100pt, line))
  place(top + left, dx: x, dy: y, rotate(turn, point))
}

// A table with three rules. The columns in `wordy` may wrap; if that is not enough, the type shrinks.
#let ruled(sides, head, rows, total: false, wordy: ()) = {
  set par(justify: false, leading: 0.4em)
  let build(wrapped, rows: rows) = table(
    columns: range(sides.len()).map(at => if at in wordy { wrapped } else { auto }),
    align: sides.map(side => side + horizon),
    stroke: none,
    // A bar or a tilde in the head must stand clear of the rule above it.
    inset: (_, row) => if row == 0 and head != () { (x: 0.6em, top: 0.35em, bottom: 0.15em) } else { (x: 0.6em, y: 0.25em) },
    table.hline(stroke: 0.8pt),
    ..if head != () { (table.header(..head, table.hline(stroke: 0.5pt)),) },
    ..rows.enumerate().map(((at, row)) => {
      if total and at == rows.len() - 1 { (table.hline(stroke: 0.5pt),) }
      row.map(cell => table.cell(breakable: false, strut + inked(cell)))
    }).flatten(),
    table.hline(stroke: 0.8pt),
  )
  layout(size => {
    // Measuring is slow, so a long table is passed on a few of its rows if they leave room to spare.
    if rows.len() > 40 {
      let few = rows.chunks(calc.ceil(rows.len() / 20)).map(chunk => chunk.last())
      if measure(build(auto, rows: few)).width <= 0.9 * size.width { return build(auto) }
    }
    if measure(build(auto)).width <= size.width { return build(auto) }
    let narrowest = measure(build(9em)).width
    set text(size: 1em * calc.min(1, 0.99 * size.width / narrowest))
    build(1fr)
  })
}
#let halves(first, second) = centred(grid(columns: 2, column-gutter: 2em, align: top, first, second))

// Room to work in. Half of it is certain; the rest stops at the foot of the page.
#let room(lines) = {
  // Typst looks past an empty block, and would keep the problem above it with the next one. So it holds a white dot.
  block(height: lines * 10pt, breakable: lines > 30, spacing: 0pt, square(size: 0.1pt, fill: white))
  v(lines * 10pt, weak: true)
}

// `sheet` numbers the pages from 1 again, and puts a name at the foot of each.
#let owner = state("owner", none)
#let sheet(name) = counter(page).update(1) + owner.update(name)
#let foot = context {
  let number = counter(page).display()
  if owner.get() == none { align(center, number) } else { text(size: 8pt, owner.get() + h(1fr) + number) }
}
