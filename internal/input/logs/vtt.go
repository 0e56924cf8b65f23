package logs

import (
	"html"
	"regexp"
	"slices"
	"strings"
)

// WebVTT and SubRip captions. Teams marks a speaker with a voice tag, and Zoom with a label:
//
//	00:00:05.000 --> 00:00:09.500
//	<v フロント>何泊ですか</v>
var (
	vttTitle  = regexp.MustCompile(`^WEBVTT(?:\s|$)`)
	cueTiming = regexp.MustCompile(`^\s*[\d:]+[.,]\d+\s*-->\s*[\d:]+[.,]\d+`)
	voiceTag  = regexp.MustCompile(`<v(?:\.[^\s>]*)?\s+([^>]*)>`)
	cueLabel  = regexp.MustCompile(`^([^:：。、！？]{1,60})[:：]((?:[^/].*)?)$`)
	cueMarkup = regexp.MustCompile(`<rt>[^<]*|</?(?:[vcibu]|ruby|rt|lang|font)(?:[.\s][^>]*)?>|<[\d:.]+>`)
	cueID     = regexp.MustCompile(`^\s*[\w/-]+\s*$`)
)

func readCaptions(lines []numberedLine) (turns []spoken, err error) {
	voiced := slices.ContainsFunc(lines, func(l numberedLine) bool { return voiceTag.MatchString(l.text) })
	name := "" // a caption that names nobody goes on with the last speaker
	inCue, continues := false, false
	for i, line := range lines {
		switch {
		case cueTiming.MatchString(line.text):
			inCue, continues = true, false
		case strings.TrimSpace(line.text) == "" && continues, strings.HasPrefix(line.text, "NOTE") && !continues:
			inCue = false
		case strings.TrimSpace(line.text) == "":
		case i+1 < len(lines) && cueTiming.MatchString(lines[i+1].text) && cueID.MatchString(line.text):
		case inCue:
			for _, part := range speakersIn(line.text, voiced) {
				if part.name != "" {
					name, continues = part.name, false
				}
				if text := plainCaption(part.text); continues && len(turns[len(turns)-1].text) <= 4*MaxTurnLength {
					turns[len(turns)-1].text += "\n" + text
				} else if !continues {
					turns, continues = append(turns, spoken{name: name, text: text, line: line.number}), true
				}
			}
		}
	}
	for i := range turns {
		turns[i].text = strings.TrimSpace(turns[i].text)
	}
	return slices.DeleteFunc(turns, func(t spoken) bool { return t.text == "" }), nil
}

// speakersIn cuts a caption's line where a speaker is named. The first part may have no name.
func speakersIn(line string, voiced bool) (parts []spoken) {
	if !voiced {
		if m := cueLabel.FindStringSubmatch(line); m != nil && !clockTime.MatchString(line) {
			return []spoken{{name: plainCaption(m[1]), text: m[2]}}
		}
		return []spoken{{text: line}}
	}
	texts := voiceTag.Split(line, -1)
	if plainCaption(texts[0]) != "" {
		parts = append(parts, spoken{text: texts[0]})
	}
	for i, tag := range voiceTag.FindAllStringSubmatch(line, -1) {
		parts = append(parts, spoken{name: plainCaption(tag[1]), text: texts[i+1]})
	}
	return parts
}

func plainCaption(text string) string {
	return strings.TrimSpace(html.UnescapeString(cueMarkup.ReplaceAllString(text, "")))
}
