package table

import "slices"

// merges copies the value of each merged range into all its cells, as the rows go by.
type merges struct {
	ahead []area // by first row
	open  []merged
}

type merged struct {
	area
	value string
}

// fill must see every row. It leaves one with nothing of its own empty, since that only makes the row above taller.
func (m *merges) fill(row *Row) {
	m.open = slices.DeleteFunc(m.open, func(o merged) bool { return o.last.row < row.Line })
	for ; len(m.ahead) > 0 && m.ahead[0].first.row <= row.Line; m.ahead = m.ahead[1:] {
		m.open = append(m.open, merged{m.ahead[0], row.Cell(m.ahead[0].first.column - 1)})
	}
	if row.isEmpty() {
		return
	}
	for _, o := range m.open {
		for i := o.first.column - 1; i < o.last.column && (o.value != "" || i < len(row.Cells)); i++ {
			if row.Cells = setCell(row.Cells, i, o.value); i >= o.first.column {
				row.widened = append(row.widened, i)
			}
		}
	}
}

func setCell(cells []string, i int, value string) []string {
	cells = append(cells, make([]string, max(0, i+1-len(cells)))...)
	cells[i] = value
	return cells
}

// Narrow returns the row with each cell that is merged across columns in the first of them alone,
// as suits a heading, a title or a remark.
func (r Row) Narrow() Row {
	if r.widened == nil {
		return r
	}
	r.Cells = slices.Clone(r.Cells)
	for _, i := range r.widened {
		r.Cells[i] = ""
	}
	for len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == "" {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
	r.widened = nil
	return r
}
