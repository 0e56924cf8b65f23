package attitude

import (
	"slices"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// applyOperators reads a chain of operators from the inside out.
func (r *reading) applyOperators(m *discourse.Mention, chain []sign.Op) {
	skip, conceded, supposed := 0, false, false
	soften := func() {
		if m.Stance = semrep.Acceptable; m.Negated {
			m.Stance = semrep.NotNeeded
		}
	}
	// What one does not know (わかりません) one does not refuse.
	if told := slices.Index(chain, sign.Tells); told >= 0 {
		chain = chain[:told]
	}
	// 行ったことがない tells of experience, and refuses nothing.
	if past := slices.Index(chain, sign.WasSo); past >= 0 && past+2 < len(chain) && chain[past+1] == sign.Formal && (chain[past+2] == sign.Exists || chain[past+2] == sign.Negates) {
		if !slices.Contains(chain[past:], sign.Negates) {
			m.Mood = semrep.Past
		}
		return
	}
	for i, op := range chain {
		negatedNext := i+1 < len(chain) && chain[i+1] == sign.Negates && (op == sign.Needs || !onlyAsks(chain[i+2:])) || i+2 < len(chain) && chain[i+1] == sign.Exists && chain[i+2] == sign.Negates
		// Bare 結構 and 大丈夫 decline after は, but accept after で.
		declining := !m.Negated && !conceded && !supposed && r.Phrases[m.Phrase].Topical && i == 0
		switch op {
		case sign.Negates:
			if skip > 0 {
				skip--
			} else if !onlyAsks(chain[i+1:]) || i > 0 && chain[i-1] == sign.Needs {
				m.Negated = !m.Negated
			}
		case sign.RatherThan:
			// 東京より暖かいですか compares, and 10時より starts.
			if m.Value.Quantity == nil && m.Value.Date == nil && m.Value.Clock == nil && !r.Meaning.Asks {
				m.Negated = !m.Negated
			}
		case sign.Obliges:
			m.Negated, m.Stance = !m.Negated, semrep.Must
		case sign.LimitsWithNegative:
			m.Focus, skip = semrep.Only, skip+1
		case sign.Limits:
			m.Focus = semrep.Only
		case sign.Concedes:
			conceded = true
		case sign.Supposes:
			supposed = true
		case sign.Minds, sign.Cares:
			if negatedNext {
				skip++
				if soften(); op == sign.Cares {
					m.Negated, m.Stance = false, semrep.NoPreference
				}
			}
		case sign.Needs, sign.Insists:
			if m.Wished = true; negatedNext && skip == 0 {
				m.Stance = semrep.NotNeeded
			} else if op == sign.Insists || !slices.Contains(chain, sign.Questions) {
				m.Stance = semrep.Must
			}
		case sign.Dislikes:
			if m.Negated = !m.Negated; !m.Negated && !negatedNext {
				m.Stance = semrep.Must
			}
		case sign.Declines, sign.Accepts:
			if op == sign.Declines && m.Particle != "で" && !conceded && !m.Negated || declining && !slices.Contains(chain, sign.Questions) {
				m.Negated = true
			}
			m.Wished = true
			soften()
		case sign.Likes, sign.Wants:
			m.Wished = true
			switch {
			case m.Stance != "":
			case op == sign.Likes && (conceded || m.Negated && chain[i-1] == sign.Negates && !r.Phrases[m.Phrase].Adnominal):
				soften()
			case supposed && !m.Negated:
				m.Stance = semrep.NiceToHave
			}
			supposed = false
		}
	}
	if supposed && !m.Wished && m.Stance == "" {
		m.Mood = semrep.Condition
	}
	if m.Negated && m.Stance != semrep.NotNeeded {
		m.Stance = semrep.Refused
	}
	if m.Negated && r.Traits[m.Concept].Category == domain.AttributeWord {
		m.Negated, m.Stance = false, semrep.NoPreference
	}
}

// onlyAsks reports whether what follows a negative makes it a polite question: ありませんか.
func onlyAsks(rest []sign.Op) bool {
	return len(rest) > 0 && (rest[0] == sign.Questions || rest[0] == sign.Wonders)
}
