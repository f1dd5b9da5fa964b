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

  function show(Plotly, holder) {
    const picture = holder.firstChild;
    const plot = document.createElement("div");
    const copy = JSON.parse(JSON.stringify(figure));
    if (holder.clientWidth > 300) copy.layout.width = Math.min(copy.layout.width ?? 720, holder.clientWidth);
    copy.config = { displaylogo: false };
    picture.replaceWith(plot);
    const undo = () => {
      Plotly.purge(plot);
      plot.replaceWith(picture);
    };
    Plotly.newPlot(plot, copy).then(() => plot.querySelector(".no-webgl") && undo(), undo);
    return undo;
  }

  // A browser keeps only a few WebGL pictures alive, so a 3D plot is live only while it is in view.
  function watch(Plotly, holder) {
    let undo = null;
    new IntersectionObserver((entries) => {
      const inView = entries[entries.length - 1].isIntersecting;
      if (inView && !undo) {
        holder.style.minHeight = figure.layout.height + "px";
        undo = show(Plotly, holder);
      } else if (!inView && undo) {
        undo();
        undo = null;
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

  window.ngqiPlotly ||= window.Plotly ? Promise.resolve(window.Plotly) : load();
  window.ngqiPlotly.then(
    (Plotly) => start(Plotly, 50),
    () => delete window.ngqiPlotly,
  );
}
