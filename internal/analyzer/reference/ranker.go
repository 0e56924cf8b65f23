package reference

import (
	"strings"

	"github.com/okami-dialog/okami/internal/analyzer/domain"
	"github.com/okami-dialog/okami/internal/discourse"
	"github.com/okami-dialog/okami/internal/learning/linear"
)

// Ranker scores the candidates for an anaphor. It is safe for concurrent use.
type Ranker struct {
	*domain.Domain
	Model *linear.Model
}

// Anaphor is a pronoun, or with a Case a predicate that leaves that argument unsaid.
type Anaphor struct {
	Sentence *discourse.Sentence
	Mention  int
	Case     string
}

// Referent is a noun that an anaphor may stand for.
type Referent struct {
	Sentence *discourse.Sentence
	Mention  int
	Features []linear.Feature
	Score    float32
}

// Word returns the referent's mention.
func (r Referent) Word() *discourse.Mention { return &r.Sentence.Mentions[r.Mention] }

// How far back a referent is sought.
const (
	mostReferents = 40
	referentReach = 6
)

// Referents scores the nouns before an anaphor, the nearest first. Earlier lists the sentences before, newest first.
// A noun gains by being recent, a topic, often repeated, and seen with the same predicate.
func (k *Ranker) Referents(x Anaphor, earlier []*discourse.Sentence) (list []Referent) {
	sentences := append([]*discourse.Sentence{x.Sentence}, earlier[:min(len(earlier), referentReach)]...)
	var distances []int
	for distance, s := range sentences {
		end := len(s.Mentions)
		if distance == 0 {
			end = x.Mention
		}
		for i := end - 1; i >= 0 && len(list) < mostReferents; i-- {
			m := &s.Mentions[i]
			lastOfCompound := m.Governor != i+1 || s.Mentions[i+1].Phrase != m.Phrase || s.Mentions[i+1].Role != discourse.Content
			own := distance == 0 && (m.Phrase == s.Mentions[x.Mention].Phrase || x.Case != "" && m.Governor == x.Mention)
			if m.Class == discourse.Noun && m.Role == discourse.Content && lastOfCompound && !own {
				list, distances = append(list, Referent{Sentence: s, Mention: i}), append(distances, distance)
			}
		}
	}
	for i := range list {
		list[i].Features = k.referentFeatures(x, list, i, distances[i], distances[i] == len(earlier))
		var score [1]float32
		k.Model.Add(score[:], list[i].Features)
		list[i].Score = score[0]
	}
	return list
}

// BestReferent returns the index of the highest-scoring one, the nearest among equals. The list must not be empty.
func BestReferent(list []Referent) (best int) {
	for i := range list {
		if list[i].Score > list[best].Score {
			best = i
		}
	}
	return best
}

// governorOf returns the lemma of the word that a mention depends on, or "".
func governorOf(s *discourse.Sentence, m *discourse.Mention) string {
	if m.Governor == discourse.Nowhere {
		return ""
	}
	return s.Mentions[m.Governor].Value.Text
}

// heightBelow counts the arcs from a word up to another, up to 3. It is 0 if the other is not above it.
func heightBelow(s *discourse.Sentence, word, top int) linear.Feature {
	for height := 1; word != discourse.Nowhere && height <= highest; height++ {
		if word = s.Mentions[word].Governor; word == top && top != discourse.Nowhere {
			return linear.Feature(min(height, 3))
		}
	}
	return 0
}

func (k *Ranker) referentFeatures(x Anaphor, list []Referent, rank, distance int, opening bool) []linear.Feature {
	r, anaphor := list[rank], &x.Sentence.Mentions[x.Mention]
	m, s := r.Word(), r.Sentence
	predicate := anaphor.Value.Text
	if x.Case == "" {
		predicate = governorOf(x.Sentence, anaphor)
	}
	repeats, samePredicate, nearestLike := 0, false, true
	for i, other := range list {
		o := other.Word()
		if o.Same(&m.Term) {
			repeats++
			samePredicate = samePredicate || predicate != "" && governorOf(other.Sentence, o) == predicate
		}
		nearestLike = nearestLike && !(i < rank && o.Particle == m.Particle)
	}
	// Within the sentence, an argument of a clause below or above the predicate is often its own too.
	var path linear.Feature
	if distance == 0 {
		path = 1 + heightBelow(s, r.Mention, x.Mention) + 4*heightBelow(s, x.Mention, m.Governor)
	}
	depth := linear.Feature(0)
	for at := m.Governor; at != discourse.Nowhere && s.Mentions[at].Governor != discourse.Nowhere && depth < 3; at = s.Mentions[at].Governor {
		depth++
	}
	above := k.Hierarchy.Ancestors(m.Concept)
	kind := k.Names[above[max(0, len(above)-3)]].With(linear.Flag(m.Named))
	particle, far := linear.Hash(m.Particle).With(linear.Flag(m.Governor == discourse.Nowhere)), linear.Feature(min(distance, 3))
	topic := linear.Flag(s.Topic == r.Mention, x.Sentence.Topic != discourse.Nowhere && x.Sentence.Topic < x.Mention)
	role, word := linear.Hash(x.Case), linear.Feature(anaphor.Class)
	l := linear.List{Features: make([]linear.Feature, 0, 26)}
	// Pronouns behave otherwise than omissions and are rare, so they have a few coarse features of their own.
	if x.Case == "" {
		h := k.Hierarchy
		sort := linear.Flag(h.IsA(anaphor.Concept, k.Kinds.Person), strings.HasSuffix(anaphor.Surface, "こ"))
		l.Template = 100
		for _, f := range [...]linear.Feature{
			far, linear.Feature(min(rank, 3) + min(rank/4, 3)), linear.Feature(min(repeats, 3)), linear.Flag(samePredicate), particle.With(linear.Flag(distance == 0)),
			depth, linear.Flag(s.Topic == r.Mention).With(sort), sort.With(linear.Flag(h.IsA(m.Concept, k.Kinds.Person), h.IsA(m.Concept, k.Kinds.Place), m.Named)),
			linear.Flag(distance == 0 && m.Governor == anaphor.Governor, m.Particle == anaphor.Particle), linear.Feature(k.Traits[m.Concept].Category),
		} {
			l.Add(f)
		}
		return l.Features
	}
	for _, f := range [...]linear.Feature{
		far, linear.Feature(min(rank, 4) + min(rank/4, 4)), linear.Feature(min(repeats, 4)), linear.Flag(samePredicate),
		particle, particle.With(linear.Flag(distance == 0, nearestLike)), particle.With(path), topic.With(far), depth.With(linear.Flag(distance == 0)),
		kind, kind.With(word), linear.Flag(opening, r.Mention == 0 || m.Phrase == 0, distance == 0), linear.Flag(m.Conjunct != discourse.Nowhere),
	} {
		l.Add(f, f.With(role))
	}
	return l.Features
}
