using MiniCompiler.RandomPrograms.Generation;

namespace MiniCompiler.RandomPrograms.Pli;

/// <summary>Episodes on where data lies: behind pointers, and in files.</summary>
internal static class StorageEpisodes
{
    /// <summary>Nodes of different sizes are made, linked and changed through several pointers at once.</summary>
    public static void Pointers(Dice dice, Episode episode)
    {
        const int Count = 3;
        episode.Add("dcl (p0, p1, p2, q) pointer, n fixed bin(31), cell fixed bin(31) based;");
        episode.Add("dcl 1 node based, 2 next pointer, 2 size fixed bin(15), 2 tag char(n refer(size)),");
        episode.Add("  2 value fixed bin(31);");
        var at = Enumerable.Range(0, Count).Select(Allocate).ToArray();
        for (var step = 0; step < 10; step++)
        {
            var (a, b, number) = (dice.Between(0, Count - 1), dice.Between(0, Count - 1), dice.Between(1, 99));
            switch (dice.Between(0, 5))
            {
                case 0:
                    at[a] = Allocate(a);
                    break;
                case 1:
                    episode.Add($"p{a}->next = p{b};");
                    at[a].Next = at[b];
                    break;
                case 2:
                    episode.Add($"p{a} = p{b}->next;");
                    at[a] = at[b].Next;
                    break;
                case 3:
                    episode.Add($"p{a}->next->value = p{b}->value + {number};");
                    at[a].Next.Value = at[b].Value + number;
                    break;
                case 4:
                    episode.Add($"q = addr(p{a}->value); q->cell += {number};");
                    at[a].Value += number;
                    break;
                default:
                    episode.Add($"p{a}->tag = '{number}' || p{b}->tag;");
                    at[a].Tag = $"{number}{at[b].Tag}".PadRight(at[a].Tag.Length)[..at[a].Tag.Length];
                    break;
            }
            episode.Show($"p{b}->tag || trim(p{b}->value)", $"{at[b].Tag}{at[b].Value}");
        }

        Node Allocate(int pointer)
        {
            var size = dice.Between(0, 9);
            episode.Add($"n = {size}; allocate node set(p{pointer}); p{pointer}->next = p{pointer};");
            return new Node(size);
        }
    }

    /// <summary>
    /// A keyed file is changed at random, closed now and then, and at last read in the order of its keys.
    /// </summary>
    public static void KeyedFiles(Dice dice, Episode episode)
    {
        var file = $"f{dice.Between(1, 999_999)}";
        var open = $"open file({file}) title('{PliProgram.DataSet}') env(indexed) keyed";
        episode.Add($"dcl {file} file, key char(2) var, 1 r, 2 n fixed bin(31), 2 s char({dice.Between(1, 5)});");
        episode.Add($"on key({file}) put skip edit ('key') (a);");
        episode.Add($"{open} direct output; close file({file}); {open} direct update;");
        SortedDictionary<string, int> records = new(StringComparer.Ordinal);
        for (var step = 0; step < 14; step++)
        {
            var (key, number) = (dice.Pick("a", "b", "ab", "c", "z"), dice.Between(0, 9999));
            var action = dice.Pick("write", "write", "rewrite", "delete", "read");
            episode.Add(
                dice.Percent(15) ? $"close file({file}); {open} direct update; n = {number};" : $"n = {number};");
            episode.Add($"{action} file({file}) " + action switch
            {
                "write" => $"from(r) keyfrom('{key}');",
                "rewrite" => $"from(r) key('{key}');",
                "read" => $"into(r) key('{key}');",
                _ => $"key('{key}');",
            });
            if (records.ContainsKey(key) == (action == "write"))
                episode.Output.Add("key");
            else if (action == "read")
                episode.Show("trim(n)", $"{records[key]}");
            else if (action == "delete")
                records.Remove(key);
            else
                records[key] = number;
        }
        episode.Add($"close file({file}); {open} sequential input;");
        foreach (var (key, number) in records)
        {
            episode.Add($"read file({file}) into(r) keyto(key);");
            episode.Show("key || trim(n)", $"{key}{number}");
        }
        episode.Add($"close file({file});");
    }

    private sealed class Node(int size)
    {
        public string Tag { get; set; } = new(' ', size);

        public int Value { get; set; }

        public Node Next { get => field ?? this; set; }
    }
}
