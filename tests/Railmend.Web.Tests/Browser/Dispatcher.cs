using PuppeteerSharp;
using Railmend.Web.Hosting;

namespace Railmend.Web.Tests.Browser;

/// <summary>Works a workbench of its own as a person would. A script error or an alert on the page fails the test.</summary>
internal sealed class Dispatcher(Site site, IBrowserContext context, IPage page) : IAsyncDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("railmend-").FullName;
    private readonly List<string> _faults = [];

    public IPage Page => page;

    public Site Site => site;

    public static async Task<Dispatcher> Begin(Chromium chromium, ServerOptions? options = null)
    {
        Site site = await Site.Start(options);
        IBrowser browser = await chromium.Browser;
        IBrowserContext context = await browser.CreateBrowserContextAsync();
        IPage page = await context.NewPageAsync();
        var dispatcher = new Dispatcher(site, context, page);
        page.DefaultTimeout = 45_000;
        page.PageError += (_, error) => dispatcher._faults.Add(error.Message);
        page.Dialog += (_, alert) =>
        {
            dispatcher._faults.Add($"An alert: {alert.Dialog.Message}");
            _ = alert.Dialog.Dismiss();
        };

        ICDPSession session = await browser.CreateCDPSessionAsync();
        await session.SendAsync(
            "Browser.setDownloadBehavior", new { behavior = "allow", downloadPath = dispatcher._folder, browserContextId = context.Id });
        await page.SetViewportAsync(new ViewPortOptions { Width = 1280, Height = 720 });
        await page.GoToAsync(site.Url.ToString());
        return dispatcher;
    }

    public static Task<Dispatcher> Begin(Chromium chromium, Scenario scenario) =>
        Begin(chromium, new ServerOptions { Opening = new Opened("line.json", scenario, [], []) });

    public Task Click(string selector) => page.Locator(selector).ClickAsync();

    /// <summary>Waits until some element has the text.</summary>
    public async Task Sees(string selector, string text = "")
    {
        try
        {
            await page.WaitForFunctionAsync(
                "(selector, text) => [...document.querySelectorAll(selector)]"
                + ".some(each => each.checkVisibility() && each.textContent.includes(text))",
                selector,
                text);
        }
        catch (WaitTaskTimeoutException)
        {
            Assert.Fail($"No {selector} says '{text}'. The page says: {await Text("body")} {string.Concat(_faults)}");
        }
    }

    public Task<string> Text(string selector) =>
        page.EvaluateFunctionAsync<string>("each => document.querySelector(each).innerText", selector);

    /// <summary>The second at the diagram's right edge, as the page saves it for a reload.</summary>
    public Task<double> LastTimeInView() => page.EvaluateExpressionAsync<double>(
        """
        dispatchEvent(new Event('pagehide'));
        JSON.parse(Object.values(sessionStorage).find(each => each.startsWith('{"from"'))).to
        """);

    /// <summary>Presses keys that spaces separate. A word in quotes is typed.</summary>
    public async Task Press(string keys)
    {
        foreach (string key in keys.Split(' '))
            await (key.StartsWith('\'') ? page.Keyboard.TypeAsync(key.Trim('\'')) : page.Keyboard.PressAsync(key));
    }

    /// <summary>Sets the open dialog's fields by name, one after another.</summary>
    public async Task Fill(params (string Name, string Value)[] fields)
    {
        foreach ((string name, string value) in fields)
            await page.Locator($"dialog [name={name}]").FillAsync(value);
    }

    public async Task Submit()
    {
        await Click("dialog .primary");
        await page.WaitForFunctionAsync("() => !document.querySelector('dialog')");
    }

    /// <summary>Moves the pointer to a share of the diagram's width and height.</summary>
    public async Task Point(double across, double down)
    {
        BoundingBox box = await (await page.QuerySelectorAsync("#diagram")).BoundingBoxAsync();
        await page.Mouse.MoveAsync(box.X + (box.Width * (decimal)across), box.Y + (box.Height * (decimal)down));
    }

    /// <summary>Sweeps the pointer across the diagram until it rests on a train, and gives the share of the width.</summary>
    public async Task<double> PointAt(string train, double down)
    {
        for (double across = 0.1; across < 1; across += 0.01)
        {
            await Point(across, down);
            const string Tip = "document.querySelector('#tooltip:not([hidden]) strong')?.textContent ?? ''";
            if (await page.EvaluateExpressionAsync<string>(Tip) == train)
                return across;
        }

        throw new InvalidOperationException($"The pointer met no line of train {train}.");
    }

    public async Task Drag((double Across, double Down) from, (double Across, double Down) to)
    {
        await Point(from.Across, from.Down);
        await page.Mouse.DownAsync();
        await Point(to.Across, to.Down);
        await page.Mouse.UpAsync();
    }

    /// <summary>Reschedules and stops at the first plan, if the search has not ended by then.</summary>
    public async Task Reschedule(int plan)
    {
        await Click("#reschedule");
        await Settle(plan);
    }

    public async Task Settle(int plan)
    {
        await page.WaitForFunctionAsync(
            """
            plan => {
              const verdict = document.querySelector('#verdict').textContent;
              if (verdict.includes('best so far')) document.querySelector('#reschedule.stop')?.click();
              return verdict.includes(`Plan ${plan}:`) || document.querySelector('.fault');
            }
            """,
            new WaitForFunctionOptions { PollingInterval = 100 },
            plan);
        Assert.Empty(await page.EvaluateExpressionAsync<string>("document.querySelector('.fault')?.textContent ?? ''"));
    }

    public async Task Upload(string name, string content)
    {
        string path = Path.Combine(_folder, name);
        await File.WriteAllTextAsync(path, content);
        await (await page.WaitForSelectorAsync("input[type=file]")).UploadFileAsync(path);
    }

    public Task Drop(string name, string content) => page.EvaluateFunctionAsync(
        """
        (name, content) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([content], name));
          document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        name,
        content);

    public async Task<string> Download(string what)
    {
        await Click("#download");
        await Click($"#download-{what}");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            // The browser may reserve the name with an empty file before it moves the content there.
            if (new DirectoryInfo(_folder).GetFiles($"*.{what}.*") is [{ Length: > 0, Extension: not ".crdownload" } file])
                return await File.ReadAllTextAsync(file.FullName);
            await Task.Delay(20, patience.Token);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await context.CloseAsync();
        await site.DisposeAsync();
        Directory.Delete(_folder, recursive: true);
        Assert.Empty(_faults);
    }
}
