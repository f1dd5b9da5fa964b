function (id, figure) {
  // Jupyter serves plotly.js from the kernel's folder, under whatever prefix it runs.
  function load() {
    const config = document.getElementById("jupyter-config-data");
    const base = config ? JSON.parse(config.textContent).baseUrl : document.body.dataset.baseUrl;
    return new Promise((resolve, reject) => {
      if (!base) return reject(new Error("This page has no plotly.js"));
      const url = base.replace(/\/?$/, "/") + "kernelspecs/ngqi/plotly.js";
      if (window.requirejs) return window.requirejs([url], (p) => resolve(p || window.Plotly), reject);
      const script = document.createElement("script");
      Object.assign(script, { src: url, onload: () => resolve(window.Plotly), onerror: reject });
      document.head.append(script);
    });
  }

  // A page is dark if its text is light.
  function isDark(holder) {
    const [red, green, blue] = getComputedStyle(holder).color.match(/[\d.]+/g) ?? [0, 0, 0];
    return +red + +green + +blue > 384;
  }

  function inDarkColors() {
    const swaps = {
      white: "rgba(0,0,0,0)",
      "#222222": "#e4e4e4",
      "#777777": "#a0a0a0",
      "#e6e6e6": "#3c3c3c",
      "#c4c4c4": "#5a5a5a",
      "#0072b2": "#3d9be0",
      "#882255": "#c9578f",
    };
    const swap = (key, value) => (/color$/.test(key) && Object.hasOwn(swaps, value) ? swaps[value] : value);
    const copy = JSON.parse(JSON.stringify(figure), swap);
    const layout = copy.layout;
    layout.font = { color: swaps["#222222"], ...layout.font };
    layout.paper_bgcolor ??= swaps.white;
    layout.plot_bgcolor ??= swaps.white;
    for (const axes of [layout, layout.scene ?? {}]) {
      for (const name of ["xaxis", "yaxis", "zaxis"]) if (axes[name]) axes[name].gridcolor ??= swaps["#e6e6e6"];
    }
    // plotly.js gives a button a pale face while it is pointed at.
    for (const menu of layout.updatemenus ?? []) Object.assign(menu, { bgcolor: "#d0d0d0", font: { color: "#222222" } });
    return copy;
  }

  function show(Plotly, holder) {
    const picture = holder.firstChild;
    const plot = document.createElement("div");
    const dark = isDark(holder);
    const copy = dark ? inDarkColors() : JSON.parse(JSON.stringify(figure));
    if (holder.clientWidth > 300) copy.layout.width = Math.min(copy.layout.width ?? 720, holder.clientWidth);
    copy.config = { displaylogo: false };
    picture.replaceWith(plot);
    holder.hide = () => {
      Plotly.purge(plot);
      plot.replaceWith(picture);
      holder.hide = holder.followTheme = null;
    };
    holder.followTheme = () => {
      if (isDark(holder) === dark) return;
      holder.hide();
      show(Plotly, holder);
    };
    const giveUp = () => plot.isConnected && holder.hide?.();
    Plotly.newPlot(plot, copy).then(() => plot.querySelector(".no-webgl") && giveUp(), giveUp);
  }

  // A browser keeps only a few WebGL pictures alive, so a 3D plot is live only while it is in view.
  function watch(Plotly, holder) {
    new IntersectionObserver((entries) => {
      if (!entries[entries.length - 1].isIntersecting) {
        holder.hide?.();
      } else if (!holder.hide) {
        holder.style.minHeight = figure.layout.height + "px";
        show(Plotly, holder);
      }
    }).observe(holder);
  }

  function start(Plotly, triesLeft) {
    const holders = document.querySelectorAll("." + id + ":not([data-live])");
    // JupyterLab may run this before it has put the output on the page.
    if (!holders.length && triesLeft) setTimeout(() => start(Plotly, triesLeft - 1), 200);
    for (const holder of holders) {
      holder.dataset.live = "";
      (figure.layout.scene ? watch : show)(Plotly, holder);
    }
  }

  // No event tells of a new theme in every front end.
  window.ngqiThemes ||= setInterval(
    () => document.querySelectorAll(".ngqi-figure").forEach((holder) => holder.followTheme?.()),
    500,
  );
  window.ngqiPlotly ||= window.Plotly ? Promise.resolve(window.Plotly) : load();
  window.ngqiPlotly.then(
    (Plotly) => start(Plotly, 50),
    () => delete window.ngqiPlotly,
  );
}
