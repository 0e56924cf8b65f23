package syntax

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strings"
	"sync"
	"testing"

	"pgregory.net/rapid"

	"github.com/okami-dialog/okami/internal/analyzer/search/stack"
	"github.com/okami-dialog/okami/internal/japanese/morph"
	"github.com/okami-dialog/okami/internal/learning/nn"
)

var tokenizer = sync.OnceValue(func() *morph.Tokenizer {
	t, err := morph.NewTokenizer(nil)
	if err != nil {
		panic(err)
	}
	return t
})

func parse(text string, beam int, joined ...[2]int) (*Sentence, []stack.Result) {
	s := Default().Chunk(tokenizer().Tokenize(morph.Normalize(text).Normal), joined)
	return s, new(stack.Searcher).Search(len(s.Phrases), s, nil, stack.Options{Beam: beam})
}

// show ends each phrase with a bar, after +N for a head N phrases on and the type of an arc that is not plain.
func show(s *Sentence, root *stack.Tree) string {
	var parts []string
	for i, head := range stack.Heads(root) {
		text := ""
		for _, t := range s.Tokens[s.Phrases[i].Start:s.Phrases[i].End] {
			text += t.Surface
		}
		if head > i+1 {
			text += fmt.Sprint("+", head-i)
		}
		parts = append(parts, text+strings.Trim(string(s.ArcType(i, head)), "D"))
	}
	return strings.Join(parts, "|")
}

func unmark(marked string) string {
	return strings.NewReplacer("|", "", "P", "", "A", "", "+2", "", "+3", "", "+4", "", "+5", "").Replace(marked)
}

func TestTrees(t *testing.T) {
	for _, want := range []string{
		"駅に|近い|ホテルを|探しています。",
		"京都の|料理が|おいしい|旅館を|探しています。",
		"眺めが|きれいな|部屋を|お願いします",
		"温泉とP|サウナが|ある|宿が|いいです",
		"はい、+3|朝食は+2|部屋で|食べたいです",
		"料金に|ついて|教えてください",
		"子供が|いるので+3|広い|部屋が|いいんですけど",
		"駐車場|ありますか?",
		"大人|3名、+2P|子供|1名です",
		"カニなどA|海産物を|食べたい",
	} {
		if s, results := parse(unmark(want), 8); show(s, results[0].Root) != want {
			t.Errorf("got %s, want %s", show(s, results[0].Root), want)
		}
	}
}

func TestAmbiguousArcsStayWithinReachOfContext(t *testing.T) {
	for _, rival := range []string{
		"この|近くの+3|地図を|売っている|店を|教えてください。",
		"広い+3|お風呂が|ある|部屋が|いいです。",
		"駅前の+3|駐車場が|ある|ホテルを|お願いします。",
		"京都の+3|料理が|おいしい|旅館を|探しています。",
		"5000円の+3|朝食が|付いた|プランは|ありますか。",
		"最上階の+3|レストランに|近い|部屋を|お願いします。",
		"ネットで+3|予約した|部屋を|変更できますか。",
	} {
		s, results := parse(unmark(rival), 8)
		at := slices.IndexFunc(results, func(r stack.Result) bool { return show(s, r.Root) == rival })
		if at < 0 {
			t.Errorf("%s fell out of the beam", rival)
		} else if cost := results[0].Score - results[at].Score; cost > 4.5 {
			t.Errorf("%s costs %.1f nats", rival, cost)
		}
	}
}

func TestScoresAreLogProbabilities(t *testing.T) {
	_, results := parse("私は昨日駅前の本屋で買った地図をなくした。", 200)
	var total float64
	for _, r := range results {
		total += math.Exp(float64(r.Score))
	}
	if total < 0.5 || total > 1.001 {
		t.Errorf("the probabilities of all trees sum to %v", total)
	}
}

func TestJoinedRangeStaysWhole(t *testing.T) {
	s, results := parse("海の見える丘ホテルに泊まる", 1, [2]int{0, len("海の見える丘ホテル")})
	if got, want := show(s, results[0].Root), "海の見える丘ホテルに|泊まる"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestChatIsCutInTheMainStyle(t *testing.T) {
	for text, want := range map[string]Style{
		"5月3日から2泊":            MainStyle,
		"5月3日から泊まりたいです":       MainStyle,
		"駅に近い宿がいい。":           MainStyle,
		"狼旅館は、日本の架空の宿泊施設である。": OtherStyle,
	} {
		if s, _ := parse(text, 1); Style(s.style) != want {
			t.Errorf("%s has style %d, want %d", text, s.style, want)
		}
	}
}

func TestDotsOfOneListVoteTogether(t *testing.T) {
	s := Default().NewSentence(tokenizer().Tokenize("駅・港・空港と海・山"))
	odds := &nn.NewTable(len(s.Tokens), wordOutputs).Matrix
	for token, value := range map[int]float32{2: 30, 4: -10, 8: -20} {
		odds.Row(token)[0] = value
	}
	s.weighBoundaries(odds)
	if got, want := []float32{s.odds[2], s.odds[4], s.odds[8]}, []float32{10, 10, -20}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCompoundParticleStaysFindable(t *testing.T) {
	s, _ := parse("料金について", 1)
	var got []string
	for _, token := range s.Tokens {
		got = append(got, fmt.Sprint(token.Surface, ":", token.Compound, ":", token.Start, "-", token.End))
	}
	if want := []string{"料金::0-6", "に:について:6-9", "ついて:について:9-18"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

type failer interface{ Fatalf(string, ...any) }

func checkTree(t failer, text string) {
	s, results := parse(text, 4)
	defer s.Release()
	at := 0
	for _, p := range s.Phrases {
		if p.Start != at || p.End <= at {
			t.Fatalf("phrases %v leave a gap", s.Phrases)
		}
		at = p.End
	}
	if at != len(s.Tokens) || (at == 0) != (len(results) == 0) {
		t.Fatalf("%d tokens gave phrases %v and %d trees", len(s.Tokens), s.Phrases, len(results))
	}
	for _, r := range results {
		heads := stack.Heads(r.Root)
		if len(heads) != len(s.Phrases) || !(r.Score <= 1e-3) || math.IsInf(float64(r.Score), 0) {
			t.Fatalf("tree %v with score %v over %d phrases", heads, r.Score, len(s.Phrases))
		}
		for i, head := range heads[:len(heads)-1] {
			if head <= i || slices.ContainsFunc(heads[i+1:head], func(h int) bool { return h > head }) {
				t.Fatalf("arc %d of %v points back or is crossed", i, heads)
			}
			s.ArcType(i, head)
		}
	}
}

func TestAnyTextGivesOneTree(t *testing.T) {
	piece := rapid.OneOf(rapid.String(), rapid.SampledFrom([]string{"宿は", "海の", "見える", "として", "、", "。", "「", "」", " ", "\xff", "2泊", "😀"}))
	rapid.Check(t, func(t *rapid.T) { checkTree(t, strings.Join(rapid.SliceOf(piece).Draw(t, "pieces"), "")) })
}

func TestLongSentence(t *testing.T) {
	checkTree(t, strings.Repeat("私は、海の見える宿に泊まって、", 60)+"帰る")
}

func TestReleasedBuffersLeaveNoTrace(t *testing.T) {
	const text = "静かな宿に2泊したい"
	first, want := parse(text, 8)
	first.Release()
	checkTree(t, "私は昨日駅前の本屋で買った地図をなくした。")
	second, got := parse(text, 8)
	if got[0].Score != want[0].Score || !slices.Equal(first.Phrases, second.Phrases) {
		t.Errorf("score %v became %v", want[0].Score, got[0].Score)
	}
}

func TestLoadRefusesBadFiles(t *testing.T) {
	good := []byte(embedded)
	if len(good) > 15e6 {
		t.Errorf("the model takes %d bytes", len(good))
	}
	changed := func(at int, by byte) []byte {
		data := slices.Clone(good)
		data[at] += by
		return data
	}
	resealed := func(data []byte) []byte {
		body := slices.Clip(data[:len(data)-4])
		return binary.LittleEndian.AppendUint32(body, crc32.ChecksumIEEE(body))
	}
	for _, c := range []struct {
		data []byte
		want string
	}{
		{nil, "not an okami parser model"},
		{changed(0, 1), "not an okami parser model"},
		{changed(len(magic), 1), "newer"},
		{changed(len(good)/2, 1), "checksum"},
		{good[:len(good)/2], "checksum"},
		{resealed(good[:len(good)-9]), "size"},
		{resealed(changed(header-1, 0x7f)), "size"},
	} {
		if _, err := Load(c.data); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got error %v, want one with %q", err, c.want)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := Load([]byte(embedded)); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkLength shows that the time for each phrase does not grow with the sentence.
func BenchmarkLength(b *testing.B) {
	for _, clauses := range []int{10, 100, 1000} {
		b.Run(fmt.Sprint("phrases=", 5*clauses), func(b *testing.B) {
			text := strings.Repeat("私は海の見える宿に泊まって、", clauses)
			parse("宿", 1)
			for b.Loop() {
				s, _ := parse(text, 8)
				s.Release()
			}
		})
	}
}
