package attitude

import (
	"slices"
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/criteria"
	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/analyzer/sign"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/semrep"
)

// pointsAhead reports whether a phrase stands for a list to come: 以下の, 下記で, 次の.
func (r *reading) pointsAhead(phrase int) bool {
	ph := &r.Phrases[phrase]
	switch ph.Tokens[0].Surface {
	case "以下":
		return phrase == 0 || r.Phrases[phrase-1].Particle != "" || r.Phrases[phrase-1].Comma || r.Phrases[phrase-1].Predicate
	case "下記":
		return true
	case "次", "つぎ":
		return ph.Adnominal
	}
	return false
}

// announce gives a sentence that points ahead to a list the attitude that its items will take.
func (r *reading) announce(s *discourse.Sentence) {
	for i := range r.Phrases {
		if !r.pointsAhead(i) && !(i == len(r.Phrases)-1 && strings.HasSuffix(r.Text, ":")) {
			continue
		}
		stand := discourse.Mention{Phrase: i}
		if head := r.Phrases[i].Head; head >= 0 && r.Phrases[i].Adnominal {
			stand.Phrase = head
		}
		stand.Particle = r.Phrases[stand.Phrase].Particle
		r.applyOperators(&stand, r.clauseOperators(i))
		s.Announces = &discourse.Announcement{Attitude: stand.Attitude, Phrase: stand.Phrase}
		return
	}
}

// clauseOperators lists the sentence's operators, but for those of a reason or contrast that ends before a phrase.
func (r *reading) clauseOperators(phrase int) (chain []sign.Op) {
	for i, ph := range r.Phrases {
		for _, s := range ph.Signs {
			if chain = append(chain, s.Op); (s.Op == sign.GivesReason || s.Op == sign.Contrasts) && i < phrase {
				chain = chain[:0]
			}
		}
	}
	return chain
}

// findLeadIn returns the sentence whose list the present one is an item of, or nil. In chat each
// line is a turn, so the other speaker may have come between.
func (r *reading) findLeadIn() *discourse.Sentence {
	bulleted, recent := r.Bulleted || r.KeepsBullet, r.recent
	i := slices.IndexFunc(recent, func(s *discourse.Sentence) bool { return s.Guest == r.Guest })
	if i < 0 || r.Off.Has(criteria.Lists) {
		return nil
	}
	lead, sameTurn := recent[i], recent[i].Turn == r.Turn
	if lead.Item && lead.LeadIn == nil {
		return nil
	}
	if lead.LeadIn != nil {
		lead = lead.LeadIn
	}
	// With no bullet, only a bare noun on a line of its own is an item.
	bare := sameTurn && !r.Phrases[len(r.Phrases)-1].Predicate && r.StartsLine
	if lead.Announces != nil && (bulleted || bare) || bulleted && (sameTurn || r.Prose || recent[i].Item) {
		return lead
	}
	return nil
}

// takeMood gives an item's words the attitude of its lead-in, wherever they show none of their own.
func (r *reading) takeMood(s *discourse.Sentence) {
	lead := r.findLeadIn()
	s.LeadIn, s.Item = lead, lead != nil || r.Bulleted
	if lead == nil || s.Asks {
		return
	}
	mood, evidence := discourse.Attitude{Wished: lead.Act == discourse.Request && !lead.Asks}, criteria.Evidence{}
	if lead.Announces != nil {
		mood = lead.Announces.Attitude
	}
	if lead.Asks && !mood.Wished {
		mood.Mood = semrep.Question
	}
	for i := range s.Mentions {
		m := &s.Mentions[i]
		if m.Role != discourse.Content || m.Wished {
			continue
		}
		if m.Wished = mood.Wished; m.Mood == "" {
			m.Mood = mood.Mood
		}
		if !m.Negated && m.Stance == "" && r.Traits[m.Concept].Category != domain.AttributeWord {
			m.Negated, m.Stance = mood.Negated, mood.Stance
		}
	}
	if len(lead.Mentions) > 0 {
		evidence = criteria.Evidence{Sentence: lead, Mentions: [2]int{len(lead.Mentions) - 1, discourse.Nowhere}}
	}
	r.notes.Add(criteria.Lists, r.Span, evidence, "an item of a list, in the mood of its lead-in")
}
